package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fascia check} reports a mistake where it was made, and not again in each file that depends on it. */
class FollowOnErrorsIT {
    @TempDir
    private Path home;

    @Test
    void aWrongListHidesNoSignalsFromTheOtherFiles() throws IOException {
        try (var panel = compressor()) {
            panel.save("tags.csv", "name;table;address;type", "pressure;holding;0;INT", "mode;holding;1;");
            panel.save("formulas.csv", "name;formula", "half;pressure * 0,5", "count;ACTIVE(high)");
            panel.save("fascia.readout-a.cfg", "display = lcd", "text = {pressure} {half} {nowhere}");

            assertThat(errors(panel))
                    .satisfiesExactly(
                            error -> assertThat(error).contains("readout-a.cfg:2:", "no signal is called 'nowhere'"),
                            error -> assertThat(error).startsWith("formulas.csv:2: formula:"),
                            error -> assertThat(error).startsWith("tags.csv:2: type:"));
        }
    }

    @Test
    void norDoesAListThatIsMissing() throws IOException {
        try (var panel = compressor()) {
            panel.save("fascia.modbus-plc.cfg", "host = 127.0.0.1", "tags = tag.csv");

            assertThat(errors(panel)).singleElement().asString().contains("tag.csv");
        }
    }

    @Test
    void aWrongAlarmListIsNoMissingMonitor() throws IOException {
        try (var panel = compressor()) {
            panel.save("alarms.csv", "name;signal;when;limit", "high;pressure;over;9");

            assertThat(errors(panel)).singleElement().asString().startsWith("alarms.csv:2: when:");
        }
    }

    @Test
    void aStateWithoutQuotesIsNotTakenForAMistypedSignal() throws IOException {
        try (var panel = compressor()) {
            panel.save("formulas.csv", "name;formula", "half;mode = HAND");

            assertThat(errors(panel))
                    .singleElement()
                    .asString()
                    .endsWith("no signal is called 'HAND'; for the state of 'mode', write 2, "
                            + "or in a formula \"HAND\" with the quotes");
        }
    }

    private Installation compressor() throws IOException {
        return new Installation(home)
                .save("fascia.hd44780-lcd.cfg", "i2c = 1")
                .save("fascia.readout-a.cfg", "display = lcd", "text = {pressure} {half}")
                .save("fascia.modbus-plc.cfg", "host = 127.0.0.1", "tags = tags.csv")
                .save("tags.csv", "name,table,address,states", "pressure,holding,0,", "mode,holding,1,0=STOP; 2=HAND")
                .save("fascia.formulas-a.cfg", "list = formulas.csv")
                .save("formulas.csv", "name;formula", "half;pressure / 2", "count;ACTIVE(high)")
                .save("fascia.monitor-a.cfg", "alarms = alarms.csv")
                .save("alarms.csv", "name;signal;when;limit", "high;pressure;above;9");
    }

    /** Without the warnings and the closing count. */
    private static List<String> errors(Installation panel) {
        return panel.fascia("check")
                .out()
                .lines()
                .filter(line -> !line.contains("warning") && !line.contains(" components, "))
                .toList();
    }
}
