package io.fascia.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OfflineCommandsTest {
    private static Console.Result run(String line) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = ToolProvider.findFirst("fascia-help")
                .orElseThrow()
                .run(new PrintWriter(out), new PrintWriter(err), line.isEmpty() ? new String[0] : line.split(" "));
        return new Console.Result(status, out.toString(), err.toString());
    }

    static Stream<String> commands() {
        return Stream.concat(
                Stream.of("run", "check", "simulate glitch"), new CommandCatalog(List.of()).names().stream());
    }

    @Test
    void theOverviewListsTheLaunchersCommandsToo() {
        Console.Result help = run("--help");

        assertThat(help.status()).isZero();
        for (String name : "run check status show text pixels test release trace shell simulate".split(" ")) {
            assertThat(help.out()).containsPattern("(?m)^  " + name + " +[A-Z]");
        }
        assertThat(run("help")).isEqualTo(help);
        assertThat(run("")).isEqualTo(new Console.Result(2, "", help.out()));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelp(String command) {
        Console.Result help = run(command + " --help");

        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: fascia " + command);
        assertThat(run("help " + command)).isEqualTo(help);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stauts                          | no command is called 'stauts'; did you mean status?
            help frobnicate                 | 'fascia --help' lists them
            status --jsno                   | Unknown option: '--jsno'
            run --simulated                 | Unknown option: '--simulated'
            text front                      | Missing required parameter: 'TEXT'
            text front two words            | 'words'
            text front --rwo 1 x            | '--rwo' looks like an option
            text front --row one x          | 'one' is not an int
            pixels front                    | Missing required parameter
            pixels front 1;2                | '1;2' is not a pixel such as 5,3
            pixels front 1,2:blue           | red, green or orange
            trace front a.vcd --duration 5  | '5' is not a duration such as 250ms
            simulate                        | add one of glitch, unplug
            """)
    void wrongUsageIsFoundWithoutARuntime(String line, String reason) {
        Console.Result result = run(line);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("fascia: ").contains(reason);
    }

    @Test
    void aWrongArgumentIsEchoedWithoutItsControlCodes() {
        assertThat(run("status \033[2J").err()).contains("\\u001b[2J").doesNotContain("\033");
    }

    @Test
    void aSoundCommandIsLeftToTheLauncherToRefuse() {
        assertThat(run("text front -12.5")).isEqualTo(new Console.Result(3, "", ""));
    }
}
