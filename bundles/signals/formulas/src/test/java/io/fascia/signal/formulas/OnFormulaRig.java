package io.fascia.signal.formulas;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Formula lists on a rig, with signals that the test sets. */
abstract class OnFormulaRig {
    @TempDir
    Path folder;

    Rig rig;

    @BeforeEach
    void startRig() {
        rig = new Rig(folder);
    }

    @AfterEach
    void stopRig() {
        rig.close();
    }

    /** Each row is a name and a formula, with a tab between them. */
    Rig.Started start(String list, String... rows) {
        save(list, rows);
        return rig.start(list, "list = " + list + ".csv\nzone = UTC", FormulasComponent::new);
    }

    void edit(Rig.Started list, String... rows) {
        save(list.id().name(), rows);
        list.configure("list = " + list.id().name() + ".csv\nzone = UTC");
    }

    Observation observe(String name) {
        return rig.service(Signal.class, name).observe();
    }

    double value(String name) {
        return observe(name)
                .value()
                .orElseThrow(
                        () -> new AssertionError(name + ": " + observe(name).reason()));
    }

    void pass(int seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    private void save(String list, String... rows) {
        rig.save(list + ".csv", "name\tformula\tunit\tmax\tstates\n" + String.join("\n", rows));
    }
}
