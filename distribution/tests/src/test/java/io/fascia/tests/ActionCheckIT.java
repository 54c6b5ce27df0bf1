package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fascia check} finds in action lists. */
class ActionCheckIT {
    @Test
    void loopsAndWrongWritesAreFoundAndAnInterlockPasses(@TempDir Path folder) throws IOException {
        try (var panel = new Installation(folder)) {
            for (String name : List.of("a", "b", "c", "d")) {
                panel.save("fascia.setpoint-" + name + ".cfg", "states = 0=OFF; 1=ON");
            }
            panel.save("fascia.formulas-f.cfg", "list = f.csv").save("f.csv", "name;formula", "not-a;NOT(a)");
            panel.save("fascia.actions-one.cfg", "list = one.csv").save("fascia.actions-two.cfg", "list = two.csv");
            panel.save("one.csv", "when;do", "a;set a 0", "AND(b, d);set c 0", "AND(c, d);set b 0");
            panel.save(
                    "two.csv",
                    "when;do",
                    "not-a;set a \"ON\"",
                    "d;set not-a 1",
                    "d;set b 2",
                    "d;set b \"OM\"",
                    "NOT(d);pulse d 1s");

            assertThat(panel.fascia("check")
                            .out()
                            .lines()
                            .filter(line -> line.contains(".csv:"))
                            .map(line -> line.replaceFirst("; .*", "")))
                    .containsExactly(
                            "two.csv:2: do: can set itself off again and again, through two.csv:2 -> one.csv:2 -> two.csv:2",
                            "two.csv:3: do: 'not-a' is not writable",
                            "two.csv:4: do: 'b' takes only values from 0 to 1",
                            "two.csv:5: do: 'OM' is not a state",
                            "two.csv:6: do: can set itself off again and again, through two.csv:6 -> two.csv:6");
        }
    }
}
