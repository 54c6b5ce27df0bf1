package io.fascia.shell.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.kit.command.Terminal;
import io.fascia.shell.OnConsole;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ShowCommandTest extends OnConsole {
    private static final Terminal COLOUR = new Terminal(true, true, 80, 24);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void drawsTheModelAndNotWhatWasSent() {
        console.rig().simulator().glitch(front.id());

        assertThat(console.run("show").out()).isEqualTo("""
                +- front (sign, simulated) -+
                | dark                      |
                +---------------------------+
                """);
    }

    @Test
    void onRealPinsItSaysThatItDrawsWhatWasLastSent() {
        console.panel().removeSimulation(console.rig().simulator());
        console.run("text", "front", "HI");

        assertThat(console.run("show", "front").out()).isEqualTo("""
                +- front (sign, last sent) -+
                | [HI      ][        ]      |
                +- held until release ------+
                """);
    }

    @Test
    void aChipWhoseDriverIsAwayIsStillDrawnAndMarked() {
        front.stop();

        assertThat(console.run("show", "front").out()).contains(APPLICATION, "+- WAITING -");
    }

    @Test
    void aFaultShowsOnTheFrameAndWithItsReason() {
        sign().breakDown();
        console.rig().advance(Duration.ofSeconds(10));

        assertThat(console.run("show", "--footer", "Edit \033[1mme").out()).endsWith("""
                +- FAULT -------------------+
                sign front: fault: the sign does not answer
                Edit \\u001b[1mme
                """);
    }

    @Test
    void watchingWithoutATerminalPrintsOnePlainFrameForEachChange() throws IOException {
        // The cover is there before the watch, since its mark and its text are two changes.
        console.run("text", "front", "12:00");
        CompletableFuture<Integer> watch = console.start(Terminal.NONE, out, "show", "--watch");
        awaitOutput("12:00");
        console.run("text", "front", "ONE");
        awaitOutput("ONE");

        console.closeSocket();

        assertThat(watch.join()).isEqualTo(1);
        assertThat(out.toString(UTF_8))
                .containsOnlyOnce("12:00")
                .doesNotContain("\033")
                .contains("the runtime stopped");
    }

    @Test
    void watchingInATerminalGivesTheCursorBackWhenTheRuntimeStops() throws IOException {
        CompletableFuture<Integer> watch = console.start(COLOUR, out, "show", "--watch");
        awaitOutput("12:00");

        console.closeSocket();
        watch.join();

        assertThat(out.toString(UTF_8)).containsSubsequence("\033[?25l", "12:00", "\033[?25h", "the runtime stopped");
    }

    @Test
    void watchingEndsWhenItsPipeIsClosed() throws IOException {
        OutputStream pipe = OutputStream.nullOutputStream();
        pipe.close();

        assertThat(console.start(Terminal.NONE, pipe, "show", "--watch").join()).isEqualTo(1);
    }

    private void awaitOutput(String text) {
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> out.toString(UTF_8).contains(text));
    }
}
