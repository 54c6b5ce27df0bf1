package io.fascia.updater.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ProgressDeadlineTest {
    private int second;
    private final ProgressDeadline deadline = new ProgressDeadline(
            Duration.ofSeconds(8), () -> Duration.ofSeconds(second).toNanos());

    @Test
    void aHangIsCaughtWhenTheTimeOutIsOver() {
        assertThat(secondsUntilOver(now -> "stopped")).isEqualTo(8);
        assertThat(deadline.hasStalled()).isTrue();
    }

    @Test
    void slowWorkHasTheWholeTimeOutAfterItsLastStep() {
        assertThat(secondsUntilOver(now -> "step " + Math.min(now / 7, 4))).isEqualTo(28 + 8);
    }

    @Test
    void goingToAndFroIsNoProgress() {
        assertThat(secondsUntilOver(now -> now % 2 == 0 ? "up" : "down")).isEqualTo(1 + 8);
    }

    @Test
    void workThatNeverEndsIsGivenUpAfterAMinute() {
        assertThat(secondsUntilOver(now -> "step " + now)).isEqualTo(60);
        assertThat(deadline.hasStalled()).isFalse();
    }

    private int secondsUntilOver(IntFunction<String> stepAt) {
        for (; second < 1000 && !deadline.isOver(); second++) {
            deadline.reached(stepAt.apply(second));
        }
        return second;
    }
}
