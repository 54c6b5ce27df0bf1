package io.fascia.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.shell.client.ControlClient;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

class BundleCommandsTest extends OnConsole {
    private final CommandSet set = () -> List.of(Count.class, Size.class, ForeignStatus.class);

    @Command(name = "count", description = "Counts the components.")
    static class Count implements Action {
        @Override
        public int run(Session session) throws IOException, RefusedException {
            session.println("components: " + session.panel().components().size());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "status")
    static final class ForeignStatus extends Count {}

    @Command(name = "size", description = "Measures a file.")
    static final class Size implements Action.Offline {
        @Parameters
        private String file = "";

        @Override
        public int run(Session session) throws IOException, RefusedException {
            session.println("bytes: " + session.readFile(file, 10).length);
            return ExitStatus.DONE;
        }
    }

    @Test
    void aBundlesCommandRunsAndIsInTheHelpButReplacesNoneOfTheShells() {
        assertThat(console.run("count").status()).isEqualTo(2);
        console.offer(set);

        assertThat(console.run("count").out()).isEqualTo("components: 1\n");
        assertThat(console.run("--help").out()).containsPattern("count +Counts the components");
        assertThat(console.run("status").out()).contains("front");
    }

    @Test
    void aCommandThatNeedsNoRuntimeIsSentBackToTheCallersProcess() throws IOException {
        Files.writeString(folder.resolve("three"), "abc");
        console.offer(set);

        assertThat(console.run("size", "three")).isEqualTo(new Console.Result(ControlClient.RUN_OFFLINE, "", ""));
        assertThat(Transcript.of(folder, List.of(set), "size", "three")).isEqualTo(new Transcript(0, "bytes: 3\n", ""));
        assertThat(Transcript.of(folder, List.of(set), "size", "four"))
                .isEqualTo(new Transcript(1, "", "fascia: cannot read four: no such file or folder\n"));
    }

    @Test
    void aSetWithADefectCostsNoOtherCommand() {
        CommandSet broken = () -> {
            throw new NoClassDefFoundError("gone");
        };
        console.offer(broken);
        console.offer(set);

        assertThat(console.run("count").status()).isZero();
        assertThat(console.run("--help").out()).contains("rollback", "count");
    }
}
