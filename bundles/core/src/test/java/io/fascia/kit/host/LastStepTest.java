package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LastStepTest {
    private static final ComponentId ID = new ComponentId("part", "one");

    private record Leaving(BooleanSupplier wantsStep) implements Behaviour<String> {
        @Override
        public Outcome step(String settings) {
            return Outcome.ok();
        }

        @Override
        public boolean prepareToLeave() {
            return wantsStep.getAsBoolean();
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStepThatHangsIsLeftBehind() {
        var release = new CompletableFuture<String>();
        var ended = new CompletableFuture<String>();

        LastStep.offer(ID, new Leaving(() -> true), () -> ended.complete(release.join()));

        assertThat(ended).isNotDone();
        release.complete("ran");
        assertThat(ended.join()).isEqualTo("ran");
    }

    @Test
    void aBehaviourWithADefectLeavesWithoutAStep() {
        var ran = new CompletableFuture<String>();
        var broken = new Leaving(() -> {
            throw new IllegalStateException();
        });

        LastStep.offer(ID, broken, () -> ran.complete("ran"));

        assertThat(ran).isNotDone();
    }
}
