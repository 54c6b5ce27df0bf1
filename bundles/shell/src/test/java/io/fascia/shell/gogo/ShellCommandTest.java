package io.fascia.shell.gogo;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.shell.Console;
import io.fascia.shell.OnConsole;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellCommandTest extends OnConsole {
    private final ThreadIOImpl streams = new ThreadIOImpl();
    private final CommandProcessorImpl gogo = new CommandProcessorImpl(streams);

    @BeforeEach
    void startGogo() {
        streams.start();
        for (String name : GogoCommands.names(List.of())) {
            Function command = (session, arguments) -> GogoCommands.run(name, arguments, session, console::find);
            gogo.addCommand(GogoCommands.SCOPE, command, name);
        }
        console.offer(gogo);
    }

    @AfterEach
    void stopGogo() {
        gogo.stop();
        streams.stop();
    }

    private Console.Result type(String lines) {
        return console.runWithInput(lines, "shell");
    }

    @Test
    void theSameCommandsAreGogoCommands() {
        assertThat(type("fascia:status\n")).isEqualTo(console.run("status"));
        assertThat(type("status --json")).isEqualTo(console.run("status", "--json"));
    }

    @Test
    void aSessionKeepsItsVariablesAndEndsAtExit() {
        type("name = front\r\n\r\ntext $name 'A B'\r\nexit\r\nrelease front\r\n");

        assertThat(shown()).startsWith("[A B     ]");
    }

    @ParameterizedTest
    @CsvSource({"-12.5", "12.50", "007", "1e3", "null", "true"})
    void textThatLooksLikeAValueStaysAsTyped(String text) {
        type("text front " + text);

        assertThat(shown().replace(" ", "")).isEqualTo("[" + text + "][]");
    }

    @Test
    void anErrorLeavesTheSessionOpenAndTheLastStatusIsTheShells() {
        Console.Result result = type("frobnicate\ntext front 'open\ntext front OK\n");
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("frobnicate");
        assertThat(shown()).startsWith("[OK ");

        assertThat(type("text back x").status()).isEqualTo(1);
        assertThat(type("text front").status()).isEqualTo(2);
    }

    @Test
    void aFileIsFoundFromTheCallersFolder() {
        type("trace front gogo.vcd --duration 0");

        assertThat(folder.resolve("gogo.vcd")).content().contains("$enddefinitions");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThat(type("x".repeat(70_000))).isEqualTo(Console.Result.refused("a line can have at most 64 KiB"));
    }
}
