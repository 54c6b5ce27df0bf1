package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fascia check} finds in formulas, across files. */
class FormulaCheckIT {
    @Test
    void eachMistakeHasItsFileLineAndCharacter(@TempDir Path folder) throws IOException {
        try (var panel = new Installation(folder)) {
            panel.save("fascia.formulas-a.cfg", "list = a.csv").save("fascia.formulas-b.cfg", "list = b.csv");
            panel.save(
                    "a.csv",
                    "name;formula;states",
                    "target;100",
                    "actual;90",
                    "mode;1;1=AUTO",
                    "order;'\"A12\"",
                    "ping;pong");
            panel.save(
                    "b.csv",
                    "name;formula",
                    "b2;1 + targt",
                    "b3;target-actual",
                    "b4;2 * order",
                    "b5;mode = \"ATUO\"",
                    "b6;target = \"AUTO\"",
                    "b7;ACTIVE()",
                    "b8;TABLE(actual, 5, 0, -1, 9)",
                    "pong;ping");

            Outcome check = panel.fascia("check");

            assertThat(check.status()).isOne();
            assertThat(check.out().lines().limit(8))
                    .containsExactly(
                            "b.csv:2: formula: character 5: no signal is called 'targt'; did you mean target?",
                            "b.csv:3: formula: character 1: no signal is called 'target-actual'; a name may hold a minus, so to subtract, put a space before it: target - actual",
                            "b.csv:4: formula: character 5: 'order' holds a text, and a number is needed here; compare it with a text, as in order = \"A12\"",
                            "b.csv:5: formula: character 8: 'ATUO' is not a state of 'mode'; did you mean AUTO?",
                            "b.csv:6: formula: character 10: 'target' is a number with no states; compare it with a number, or give it states",
                            "b.csv:7: formula: character 1: ACTIVE needs a monitor; add a file such as fascia.monitor-panel.cfg",
                            "b.csv:8: formula: character 21: the points of TABLE must have rising x values; put them in order",
                            "b.csv:9: formula: uses its own result, in the circle pong -> ping -> pong; change one of these formulas");
        }
    }
}
