package io.fascia.tests.panels;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.Rebuild;
import io.fascia.tests.Archive;
import io.fascia.tests.Outcome;
import io.fascia.tests.Plc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example panels in the archive: with their made-up machines, and with pymodbus as the PLC. */
class ExamplePanelsIT {
    private static final char RED = '#';
    private static final char GREEN = 'G';
    private static final char ORANGE = 'O';

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"pump-skid", "andon", "annunciator"})
    void eachPassesTheCheckWithNoWarning(String name) throws IOException {
        try (var panel = new ExamplePanel(home, name)) {
            assertThat(panel.installation.fascia("check").succeeded()).endsWith("no errors\n");
        }
    }

    @Test
    void theButtonsOfThePumpSkidStartThePumpAndChangeItsLimit() throws IOException {
        try (var panel = new ExamplePanel(home, "pump-skid")) {
            panel.start();
            // At that time the made-up pump is waiting for its tank to fill.
            panel.installation.ask("simulate", "signal", "made-up", "70").succeeded();
            panel.awaitDrawing("lamps", "0 . Running");

            panel.press("start-button");
            panel.awaitDrawing("lamps", "0 # Running");

            List.of("select-button", "select-button", "step-up-button", "select-button")
                    .forEach(panel::press);
            eventually(
                    () -> assertThat(panel.installation.ask("status").out()).containsPattern("low-limit +[3-6][05] %"));
        }
    }

    @Test
    @Tag("tools")
    void theAnnunciatorRunsFromTheArchiveWithOneCommandAndOutlivesAnUpdate(@TempDir Path jars) throws IOException {
        Path out = home.resolve("out");
        var command = new ProcessBuilder(Archive.ROOT.resolve("examples/run").toString(), "annunciator");
        command.environment().put("TMPDIR", home.toString());
        Process run =
                command.redirectErrorStream(true).redirectOutput(out.toFile()).start();
        try {
            eventually(() -> assertThat(Files.readString(out)).contains("Oil pressure low (intermittent", "Door open"));

            Path demo = home.resolve(Stream.of(home.toFile().list())
                    .filter(name -> name.startsWith("fascia-demo"))
                    .findFirst()
                    .orElseThrow());
            Path shell = Rebuild.of(demo.resolve("bundles/io.fascia.shell-" + Archive.VERSION + ".jar"))
                    .version("9.0.0")
                    .writeTo(jars.resolve("shell.jar"));
            Outcome.of(new ProcessBuilder(demo.resolve("bin/fascia").toString(), "update", shell.toString()))
                    .succeeded();
            eventually(() -> assertThat(Files.readString(out)).containsSubsequence("connecting again", "Door open"));
        } finally {
            run.destroy();
            run.onExit().join();
        }
        assertThat(home.toFile().list()).containsExactly("out");
    }

    @Test
    @Tag("tools")
    void thePumpSkidFollowsItsPlcAndShowsNoValueOnceThatIsKilled() throws IOException {
        try (var plc = new Plc("tcp", home);
                var panel = new ExamplePanel(home, "pump-skid")) {
            plc.start();
            set(plc, 874, 500, 240, 1, 0b01);
            panel.changeToPlc(plc.settings());
            panel.installation.fascia("check").succeeded();
            panel.start();

            // 87 PSI
            panel.awaitDrawing("gauge", "| |_|   |     |_| |_  |       |", "| |_|   |     |    _| |       |");
            panel.awaitDrawing("tank", " 0 # # # # # # # # . . . . . . . . ");
            panel.awaitDrawing("details", "Pressure 6.0 bar", " 50%");
            panel.awaitDrawing("lamps", "0 # Running", "2 . Hand");
            panel.awaitText("front", 0, "AUTO", GREEN);

            set(plc, 30, 940, 0, 0, 0b00);
            panel.awaitText("front", 0, "STOP", RED);
            panel.awaitDrawing("tank", " 0 # # # # # # # # # # # # # # # . ");
            panel.awaitDrawing("lamps", "0 . Running");

            plc.kill();
            panel.awaitDrawing("gauge", "|          _   _   _   _ ");
            panel.awaitText("front", 0, "----", GREEN);
            panel.awaitDrawing("details", "Pressure --- bar", "Tank ------ ---%");
            panel.awaitDrawing("tank", "Tank level (wink");
            panel.awaitDrawing("lamps", "Running (wink", "3 . PLC link");
            assertThat(panel.installation.ask("status").out())
                    .containsPattern("readout +mode +waiting +signal 'mode' is");

            plc.start();
            set(plc, 874, 500, 240, 2, 0b01);
            panel.awaitText("front", 0, "HAND", GREEN);
            panel.awaitDrawing("tank", " 0 # # # # # # # # . . . . . . . . ");
        }
    }

    @Test
    @Tag("tools")
    void theAndonBoardKeepsItsLabelsAndLosesItsCountsOnceThePlcIsKilled() throws IOException {
        try (var plc = new Plc("tcp", home);
                var panel = new ExamplePanel(home, "andon")) {
            plc.start();
            set(plc, 1200, 1134, 0);
            panel.changeToPlc(plc.settings());
            panel.installation.fascia("check").succeeded();
            panel.start();

            panel.awaitText("board", 0, "Target 1200", ORANGE);
            panel.awaitText("board", 1, "Actual 1134", RED);
            panel.awaitText("board", 1, "-66", RED);
            panel.awaitDrawing("tower", "Behind (slow");

            plc.kill();
            panel.awaitText("board", 0, "Target ----", ORANGE);
            panel.awaitText("board", 1, "Actual ----", GREEN);
            panel.awaitText("board", 1, "--", GREEN);
            panel.awaitDrawing("tower", "Stopped (wink", "Behind (wink", "On target (wink");
        }
    }

    /** The examples' registers start at 40. */
    private static void set(Plc plc, int... registers) throws IOException {
        for (int at = 0; at < registers.length; at++) {
            plc.type("set " + (40 + at) + " " + registers[at]);
        }
    }
}
