package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Signal;
import io.fascia.signal.formulas.FormulasComponent;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one change costs in a short list and in the longest. Each input has a chain of two formulas of its own. */
class FormulaCostBenchmark {
    private static final int ROUNDS = 9;
    private static final int CHANGES = 20_000;
    private static final int IDLE_SECONDS = 200;

    @TempDir
    Path folder;

    @Test
    void aChangeWorksOutOnlyWhatDependsOnIt() {
        try (Rig small = panel(100);
                Rig large = panel(10_000)) {
            double[] few = new double[ROUNDS];
            double[] many = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                few[round] = microsForAChange(small, 100);
                many[round] = microsForAChange(large, 10_000);
            }
            Row.of("One change among 10,000 formulas", "%.1f µs", median(many))
                    .beside("%.1f µs: among 100", median(few))
                    .atMost(median(many) / median(few), 2, "2 times");
            long began = System.nanoTime();
            large.advance(Duration.ofSeconds(IDLE_SECONDS));
            Row.of(
                            "10,000 formulas on 5,000 inputs, while nothing changes",
                            "%.1f%% of a core",
                            (System.nanoTime() - began) / 1e7 / IDLE_SECONDS)
                    .note();
        }
    }

    private Rig panel(int formulas) {
        var rig = new Rig(folder.resolve("home" + formulas));
        var list = new StringBuilder("name,formula\n");
        for (int input = 0; input < formulas / 2; input++) {
            rig.signal("in" + input).set(0);
            list.append("mid%d,in%d * 2\nout%d,mid%d + 1\n".formatted(input, input, input, input));
        }
        rig.save("formulas.csv", list.toString());
        rig.start("all", "list = formulas.csv", FormulasComponent::new);
        return rig;
    }

    /** The changes go round all inputs. The rig's time stands still, so the periodic work is measured apart. */
    private static double microsForAChange(Rig rig, int formulas) {
        long began = System.nanoTime();
        for (int change = 1; change <= CHANGES; change++) {
            rig.signal("in" + change % (formulas / 2)).set(change);
        }
        double micros = (System.nanoTime() - began) / 1e3 / CHANGES;
        assertThat(rig.service(Signal.class, "out0").read().value()).hasValue(2.0 * CHANGES + 1);
        return micros;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
