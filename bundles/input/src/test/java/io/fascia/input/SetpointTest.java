package io.fascia.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetpointTest extends OnInputRig {
    private static final String[] LIMIT = {"initial = 4", "write.min = 1", "write.max = 9"};

    @Test
    void itKeepsItsValueThroughAnUpdateARestartAndAnotherInitial() {
        Rig.Started limit = setpoint("limit", LIMIT);
        assertThat(read("limit").value()).hasValue(4);
        result(writes.write("limit", 6.5, "test"));
        limit.swap();
        rig.advance(Duration.ofDays(2));
        assertThat(read("limit").value()).hasValue(6.5);
        restart();
        setpoint("limit", "initial = 2", "write.min = 1", "write.max = 9");
        assertThat(read("limit").value()).hasValue(6.5);
    }

    @Test
    void statesAreWrittenByTheirTexts() {
        setpoint("mode", "initial = stop", "states = 0=STOP; 2=AUTO");
        assertThat(result(writes.write("mode", "atuo", "test")).reason()).contains("did you mean AUTO?");
        assertThat(result(writes.write("mode", 1, "test")).reason()).contains("takes only 0 (STOP) or 2 (AUTO)");
        result(writes.write("mode", "auto", "test"));
        assertThat(read("mode").value()).hasValue(2);
        assertThat(journal().get(2).detail()).isEqualTo("STOP -> AUTO: done");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "# fascia setpoint 1\n",
                "# fascia setpoint 1\n6.5\n8.5\n",
                "# fascia setpoint 1\n6.",
                "# fascia setpoint 2\n6.5\n6.5\n"
            })
    void aDamagedValueIsBadUntilItIsSet(String stored) throws IOException {
        Files.writeString(
                Files.createDirectories(rig.home().panelData().resolve("setpoints"))
                        .resolve("limit.value"),
                stored);
        Rig.Started limit = setpoint("limit", LIMIT);
        limit.swap();
        assertThat(read("limit").reason()).contains("cannot be read", "fascia set");
        result(writes.write("limit", 3, "test"));
        assertThat(read("limit").value()).hasValue(3);
        assertThat(limit.status().state()).isEqualTo(State.OK);
    }

    @Test
    void aValueOutsideNewLimitsIsNotUsed() {
        Rig.Started limit = setpoint("limit", LIMIT);
        result(writes.write("limit", 8, "test"));
        limit.configure("write.min = 1\nwrite.max = 5");
        assertThat(read("limit").reason()).contains("it was set to 8, but now takes only values from 1 to 5");
    }

    @Test
    void aValueThatCannotBeStoredHoldsThroughAnUpdateAndIsStoredLater() throws IOException {
        Path obstacle = Files.writeString(folder.resolve("data"), "a file in the folder's place");
        Rig.Started limit = setpoint("limit", LIMIT);
        result(writes.write("limit", 7, "test"));
        limit.swap();
        assertThat(read("limit").value()).hasValue(7);
        assertThat(limit.status().reason()).contains("would be lost at a restart");
        Files.delete(obstacle);
        pass(5000);
        restart();
        setpoint("limit", LIMIT);
        assertThat(read("limit").value()).hasValue(7);
    }

    @Test
    void anInitialValueOutsideTheLimitsIsRejected() {
        assertThat(setpoint("limit", "initial = 10", "write.min = 1", "write.max = 9")
                        .status()
                        .reason())
                .contains("initial: is not allowed");
    }
}
