package io.fascia.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.client.ControlClient;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Follows a forced update through the restart that it takes, so that the command still ends with its outcome. */
final class ForcedUpdateResult {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private ForcedUpdateResult() {}

    static int await(Folders folders) {
        var request = new CommandRequest(
                List.of("history", "--verdict"), folders.home().toString(), Terminal.NONE);
        for (long began = System.nanoTime(); System.nanoTime() - began < PATIENCE.toNanos(); ) {
            var said = new ByteArrayOutputStream();
            var client = new ControlClient(
                    InputStream.nullInputStream(),
                    new PrintStream(said, true, UTF_8),
                    new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
            int status = client.send(folders.data(), request);
            if (said.size() > 0) {
                System.out.print(status == ExitStatus.DONE ? said.toString(UTF_8) : "");
                System.err.print(status == ExitStatus.DONE ? "" : "fascia: " + said.toString(UTF_8));
                return status;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        System.err.println("fascia: the runtime has not come back; start it, and fascia history will tell the outcome");
        return ControlClient.NOT_RUNNING;
    }
}
