package io.fascia.shell.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.command.Terminal;
import io.fascia.kit.panel.RefusedException;
import io.fascia.shell.CallerSession;
import io.fascia.shell.Console;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.client.ControlClient;
import io.fascia.shell.client.ControlLink;
import io.fascia.shell.client.ControlMessage;
import io.fascia.shell.client.SocketFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlSocketTest {
    private static final ControlSocket.Handler ECHO = (caller, arguments) -> {
        caller.out().write(String.join("|", arguments).getBytes(UTF_8));
        caller.in().transferTo(caller.err());
        return 7;
    };

    @TempDir
    private Path folder;

    private final List<Closeable> opened = new ArrayList<>();

    @AfterEach
    void closeAll() throws IOException {
        for (Closeable closeable : opened) {
            closeable.close();
        }
    }

    private <T extends Closeable> T keep(T closeable) {
        opened.add(closeable);
        return closeable;
    }

    private CommandRequest request(String... arguments) {
        return new CommandRequest(List.of(arguments), folder.toString(), Terminal.NONE);
    }

    private Console.Result run(String... arguments) {
        return Console.send(folder, request(arguments), "");
    }

    @Test
    void relaysArgumentsInputOutputAndStatus() throws IOException {
        keep(new ControlSocket(folder, ECHO));
        String input = "Größe ".repeat(20_000);

        assertThat(Console.send(folder, request("a b", "", "°\n"), input))
                .isEqualTo(new Console.Result(7, "a b||°\n", input));
    }

    @Test
    void onlyTheOwnerAndTheGroupCanOpenItAndItLeavesNothingBehind() throws IOException {
        var socket = keep(new ControlSocket(folder, ECHO));
        assertThat(Files.getPosixFilePermissions(folder.resolve("control.sock")))
                .isEqualTo(PosixFilePermissions.fromString("rw-rw----"));

        socket.close();

        assertThat(folder).isEmptyDirectory();
        assertThat(run("status")).isEqualTo(new Console.Result(ControlClient.NOT_RUNNING, "", ""));
    }

    @Test
    void aSocketLeftByACrashMeansNotRunningAndIsReplaced() throws IOException {
        new SocketFile(folder).listen().close();
        assertThat(run("status").status()).isEqualTo(ControlClient.NOT_RUNNING);

        keep(new ControlSocket(folder, ECHO));
        assertThat(run("status").out()).isEqualTo("status");
    }

    @Test
    void aCommandThatStopsTheShellStillReportsItsOutcome() throws IOException {
        keep(new ControlSocket(folder, (caller, arguments) -> {
            opened.get(0).close();
            caller.out().write("updated".getBytes(UTF_8));
            return 0;
        }));

        assertThat(run("update")).isEqualTo(new Console.Result(0, "updated", ""));
    }

    @Test
    void aHomeOfAnyLengthWorks() throws IOException {
        for (int length = 1; length < 250; length += length < 100 ? 3 : 50) {
            Path data = folder.resolve("d".repeat(length));
            assertThat(Console.send(data, request("x"), "").status()).isEqualTo(ControlClient.NOT_RUNNING);
            var socket = keep(new ControlSocket(data, ECHO));

            assertThat(Console.send(data, request("x"), "").out()).isEqualTo("x");
            socket.close();
        }
    }

    @Test
    void garbageIsDroppedAndTheNextClientIsServed() throws IOException {
        keep(new ControlSocket(folder, ECHO));
        var random = new Random(2);
        for (int attempt = 0; attempt < 200; attempt++) {
            byte[] garbage = new byte[random.nextInt(64)];
            random.nextBytes(garbage);
            try (SocketChannel channel = new SocketFile(folder).connect()) {
                if (attempt % 2 == 0) {
                    channel.write(ByteBuffer.wrap(garbage));
                } else {
                    new ControlLink(channel).send(ControlMessage.REQUEST, garbage);
                }
            }
        }

        assertThat(run("alive").out()).isEqualTo("alive");
    }

    @Test
    void aClientOfAnotherVersionIsToldSo() throws IOException {
        keep(new ControlSocket(folder, ECHO));
        ControlLink link = keep(new ControlLink(new SocketFile(folder).connect()));

        link.send(ControlMessage.REQUEST, new byte[] {0, 0, 0, 9});

        assertThat(link.receive()).isEqualTo(ControlMessage.ERR);
        assertThat(new String(link.payload(), UTF_8)).contains("version 9", "restart the runtime");
    }

    @Test
    void clientsThatStaySilentOrNeverReadGiveUpTheirPlaces() throws IOException {
        keep(new ControlSocket(folder, (caller, arguments) -> {
            caller.out().write(new byte[arguments.isEmpty() ? 2_000_000 : 0]);
            return 7;
        }));
        for (int client = 0; client < ControlSocket.MAX_CLIENTS; client++) {
            ControlLink link = keep(new ControlLink(new SocketFile(folder).connect()));
            if (client % 8 == 0) {
                link.send(ControlMessage.REQUEST, request().encode());
            }
        }

        assertThat(run("status").status()).isEqualTo(7);
    }

    @Test
    void whenEveryPlaceIsInHonestUseTheNextClientIsToldSo() throws IOException {
        keep(new ControlSocket(folder, ECHO));
        for (int client = 0; client < ControlSocket.MAX_CLIENTS; client++) {
            keep(new ControlLink(new SocketFile(folder).connect()))
                    .send(ControlMessage.REQUEST, request().encode());
        }

        assertThat(run("status"))
                .isEqualTo(Console.Result.refused("32 commands are running already; end one of them, and try again"));
    }

    @Test
    void aCommandLinePastTheLimitIsWrongUsage() throws IOException {
        keep(new ControlSocket(folder, ECHO));

        assertThat(run("x".repeat(ControlLink.MAX_PAYLOAD)))
                .isEqualTo(new Console.Result(2, "", "fascia: the command line is longer than 256 KiB\n"));
    }

    @Test
    void theClientReadsAndWritesOnlyFilesThatItsArgumentsName() throws IOException {
        keep(new ControlSocket(folder, (caller, arguments) -> {
            try {
                byte[] bytes = new CallerSession(caller, null).readFile("from", 100_000);
                try (OutputStream copy = caller.create("to")) {
                    copy.write(bytes);
                }
            } catch (IOException | RefusedException refusal) {
                caller.out().write(refusal.getMessage().getBytes(UTF_8));
            }
            return 0;
        }));
        assertThat(run("from", "to").out()).isEqualTo("cannot read from: no such file or folder");
        Path from = Files.writeString(folder.resolve("from"), "0123456789".repeat(10_000));

        assertThat(run("to").out()).isEqualTo("cannot read from: it is not named on the command line");
        assertThat(run("from").out()).isEqualTo("cannot write to: it is not named on the command line");
        assertThat(folder.resolve("to")).doesNotExist();

        assertThat(run("from", "--copy=to")).isEqualTo(Console.Result.DONE);
        assertThat(folder.resolve("to")).hasSameBinaryContentAs(from);

        Files.write(from, new byte[100_001]);
        assertThat(run("from", "to").out()).isEqualTo("from is larger than the limit of 100000 bytes");
    }
}
