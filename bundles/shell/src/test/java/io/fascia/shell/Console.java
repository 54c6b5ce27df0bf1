package io.fascia.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.signal.Signal;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Terminal;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.Report;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.client.ControlClient;
import io.fascia.shell.server.ControlSocket;
import io.fascia.testkit.Rig;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A runtime's control socket over a {@link Rig}, and the real client to type commands into. */
public final class Console implements AutoCloseable {
    private final Path folder;
    private final Rig rig;
    private final Panel panel;
    private final List<Object> services = new CopyOnWriteArrayList<>();
    private final List<Report.BundleRow> bundles = new CopyOnWriteArrayList<>();
    private final ControlSocket socket;

    /** What a command printed, and its exit status. */
    public record Result(int status, String out, String err) {
        public static final Result DONE = new Result(ExitStatus.DONE, "", "");

        public static Result refused(String reason) {
            return new Result(ExitStatus.REFUSED, "", "fascia: " + reason + "\n");
        }
    }

    /** The folder is both the home and the client's working folder. */
    public Console(Path folder) throws IOException {
        this.folder = folder;
        rig = new Rig(folder);
        panel = new Panel(rig::statuses, () -> bundles, rig.publisher());
        panel.addSimulation(rig.simulator());
        services.addAll(List.of(panel, rig.bus()));
        socket = new ControlSocket(
                rig.home().data(), (caller, arguments) -> new Interpreter(caller, this::find).run(arguments));
        follow(rig.directory(Device.class, "device"), panel::addDevice, panel::removeDevice);
        follow(rig.directory(Signal.class, "signal"), panel::addSignal, panel::removeSignal);
    }

    private static <T extends Named> void follow(Directory<T> directory, Consumer<T> add, Consumer<T> remove) {
        List<T> known = new ArrayList<>();
        directory.onChange(() -> {
            known.forEach(remove);
            known.clear();
            known.addAll(directory.all());
            known.forEach(add);
        });
    }

    public Rig rig() {
        return rig;
    }

    public Panel panel() {
        return panel;
    }

    /** Gives the commands one more service. */
    public void offer(Object service) {
        services.add(service);
    }

    public void install(Report.BundleRow bundle) {
        bundles.add(bundle);
    }

    public <T> List<T> find(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public Result run(String... arguments) {
        return runWithInput("", arguments);
    }

    public Result runWithInput(String input, String... arguments) {
        return send(rig.home().data(), request(Terminal.NONE, arguments), input);
    }

    /** Starts a command that goes on until its output fails or the console is closed. */
    public CompletableFuture<Integer> start(Terminal terminal, OutputStream out, String... arguments) {
        var stream = new PrintStream(out, true, UTF_8);
        var client = new ControlClient(InputStream.nullInputStream(), stream, stream);
        return CompletableFuture.supplyAsync(
                () -> client.send(rig.home().data(), request(terminal, arguments)), work -> new Thread(work).start());
    }

    private CommandRequest request(Terminal terminal, String... arguments) {
        return new CommandRequest(List.of(arguments), folder.toString(), terminal);
    }

    public static Result send(Path data, CommandRequest request, String input) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = new ControlClient(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8))
                .send(data, request);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public void closeSocket() throws IOException {
        socket.close();
    }

    @Override
    public void close() throws IOException {
        try (rig) {
            socket.close();
        }
    }
}
