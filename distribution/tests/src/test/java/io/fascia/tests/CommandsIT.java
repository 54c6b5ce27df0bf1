package io.fascia.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsIT {
    @TempDir
    static Path folder;

    private static Installation panel;

    @BeforeAll
    static void start() throws IOException {
        panel = new Installation(folder)
                .save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13")
                .save("fascia.gn1621-lcd.cfg", "glass = pdc-6x1", "cs = 4", "rd = 12", "wr = 6", "data = 13")
                .simulate();
    }

    @AfterAll
    static void end() {
        try (Installation running = panel) {
            running.fascia("simulate", "report").succeeded();
        }
    }

    @Test
    void toneBrightnessRefreshAndRamReachTheChips() {
        panel.ask("text", "lcd", "888888").succeeded();
        String lit = panel.ask("ram", "lcd").succeeded();
        panel.ask("text", "lcd", " ").succeeded();
        assertThat(panel.ask("ram", "lcd").succeeded()).isEqualTo("""
                CHIP  ADDRESS  CELLS
                0     0x00     0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
                0     0x10     0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
                """);
        assertThat(lit.lines()
                        .skip(1)
                        .flatMap(row -> Stream.of(row.split(" +")).skip(2))
                        .mapToInt(cell -> Integer.bitCount(Integer.parseInt(cell, 16)))
                        .sum())
                .as("seven segments for each eight")
                .isEqualTo(6 * 7);
        assertThat(panel.ask("ram", "front").err()).contains("needs rd");

        panel.ask("tone", "lcd", "4000", "--for", "1h").succeeded();
        assertThat(panel.ask("show", "lcd").out()).containsPattern("4(000 | k)Hz");
        panel.ask("release", "lcd").succeeded();
        assertThat(panel.ask("show", "lcd").out()).doesNotContain("Hz");
        assertThat(panel.ask("tone", "front").err()).contains("is not a buzzer; use lcd");

        panel.ask("pixels", "front", "0,0").succeeded();
        panel.ask("brightness", "front", "4").succeeded();
        String dimmed = panel.ask("show", "front").out();
        assertThat(dimmed).containsPattern("4/16|25 ?%");
        assertThat(panel.ask("brightness", "front", "17").err()).contains("from 1 to 16");
        panel.ask("simulate", "glitch", "front").succeeded();
        panel.ask("refresh", "front").succeeded();
        assertThat(panel.ask("show", "front").out()).isEqualTo(dimmed);
        panel.ask("brightness", "front", "16").succeeded();
        panel.ask("release", "front").succeeded();
    }

    @Test
    void aNegativeNumberIsOnTheGlassUntilRelease() {
        panel.fascia("text", "lcd", "-12.5").succeeded();
        assertThat(panel.fascia("show", "lcd").succeeded()).isEqualTo("""
                +- lcd (gn1621, simulated) -+
                |                  _   _    |
                |          _    |  _| |_    |
                |               | |_ . _|   |
                |                           |
                +- held until release ------+
                """);

        panel.fascia("release", "lcd").succeeded();
        assertThat(panel.fascia("show", "lcd").succeeded()).doesNotContain("_", "held");
    }

    @Test
    void justTheGivenPixelsAreLitAndATraceBringsThemBackAfterAGlitch() {
        String corners = """
                +- front (ht1632c, simulated) -----+
                | #............................... |
                | ................................ |
                | ................................ |
                | .....#.......................... |
                | ................................ |
                | ................................ |
                | ................................ |
                | ...............................# |
                +- held until release -------------+
                """;
        panel.fascia("pixels", "front", "0,0", "5,3", "31,7").succeeded();
        assertThat(panel.fascia("show", "front").succeeded()).isEqualTo(corners);

        panel.fascia("simulate", "glitch", "front").succeeded();
        panel.fascia("trace", "front", "front.vcd", "--duration", "0").succeeded();

        assertThat(panel.fascia("show", "front").succeeded()).isEqualTo(corners);
        assertThat(folder.resolve("front.vcd")).content().contains("$enddefinitions");
    }

    @Test
    void refusalsAndWrongUsageHaveTheirOwnStatuses() {
        assertThat(panel.fascia("pixels", "lcd", "0,0"))
                .isEqualTo(new Outcome(1, "", "fascia: gn1621 lcd is not a pixel matrix; use front\n"));
        assertThat(panel.fascia("pixels", "front", "0;0").status()).isEqualTo(2);
    }

    @Test
    void theShellKnowsTheFrameworksCommandsAndOurs() throws IOException {
        assertThat(shell("lb", "fascia:status"))
                .containsPattern("Active.*io.fascia.shell")
                .containsPattern("ht1632c +front +ok");
    }

    @Test
    void textOutlivesADriverThatTheShellStopsAndStarts() throws IOException {
        panel.fascia("text", "lcd", "42").succeeded();
        String before = panel.fascia("show", "lcd").succeeded();
        String row = shell("lb -s gn1621").lines().reduce((above, last) -> last).orElseThrow();
        String id = row.substring(0, row.indexOf('|')).strip();

        assertThat(shell("stop io.fascia.driver.gn1621", "show lcd", "start " + id))
                .contains("WAITING");

        panel.awaitOk();
        assertThat(panel.fascia("show", "lcd").succeeded()).isEqualTo(before);
    }

    @Test
    void aWatchEndsByItselfWhenItsReaderGoes() throws IOException {
        Process watch = panel.command("show", "lcd", "--watch").start();
        try {
            try (var frames = new BufferedReader(new InputStreamReader(watch.getInputStream(), UTF_8))) {
                assertThat(frames.readLine()).startsWith("+- lcd");
            }
            panel.fascia("test", "lcd").succeeded();

            Installation.eventually(() -> assertThat(watch.isAlive()).isFalse());
        } finally {
            watch.destroyForcibly();
        }
    }

    private String shell(String... lines) throws IOException {
        Path script = Files.write(folder.resolve("script"), List.of(lines));
        return Outcome.of(panel.command("shell").redirectInput(script.toFile())).succeeded();
    }
}
