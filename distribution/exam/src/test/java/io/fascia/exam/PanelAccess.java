package io.fascia.exam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.api.ComponentId;
import io.fascia.api.Named;
import io.fascia.api.Picture;
import io.fascia.api.signal.Signal;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Home;
import io.fascia.shell.client.ControlClient;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.After;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** What a test inside the container does to the panel, and sees of it. Each test leaves {@code config} empty. */
public abstract class PanelAccess {
    protected static final Duration DEADLINE = Duration.ofSeconds(30);

    @Inject
    protected BundleContext framework;

    @After
    public void noRuleWasBrokenAndEveryPinComesFree() throws IOException {
        services(Simulation.class)
                .forEach(simulation -> assertThat(simulation.violations()).isEmpty());
        try (Stream<Path> files = Files.list(home().config())) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        eventually(() -> assertThat(statuses()).isEmpty());
        services(Simulation.class)
                .forEach(unused ->
                        eventually(() -> assertThat(simulation().wirings()).isEmpty()));
    }

    protected static void eventually(org.awaitility.core.ThrowingRunnable assertion) {
        await().atMost(DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .pollInSameThread()
                .ignoreExceptions()
                .untilAsserted(assertion);
    }

    protected final Home home() {
        return Home.of(framework);
    }

    /** Saves a file in {@code config}, whole at one stroke. */
    protected final void save(String name, String... lines) throws IOException {
        Path draft = Files.write(home().config().resolveSibling("draft"), List.of(lines));
        Files.move(draft, home().config().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Waits until just these components, written as {@code clock time}, are listed, and all are ok. */
    protected final void awaitOk(String... components) {
        eventually(() -> assertThat(statuses())
                .allMatch(status -> status.state() == State.OK)
                .extracting(status -> status.component().toString())
                .containsExactlyInAnyOrder(components));
    }

    protected final List<Status> statuses() {
        return service(StatusBoard.class).components();
    }

    protected final Status status(ComponentId component) {
        return statuses().stream()
                .filter(status -> status.component().equals(component))
                .findFirst()
                .orElseThrow();
    }

    protected final void awaitValue(String signal, double value) {
        eventually(
                () -> assertThat(service(Signal.class, signal).read().value()).hasValue(value));
    }

    /** Gives a command through the control socket, and returns what it printed. It must succeed. */
    protected final String command(String... arguments) {
        return commandReading("", arguments);
    }

    /** As {@link #command}, with this as the standard input. */
    protected final String commandReading(String input, String... arguments) {
        var printed = new ByteArrayOutputStream();
        var out = new PrintStream(printed, true, UTF_8);
        int status = new ControlClient(new ByteArrayInputStream(input.getBytes(UTF_8)), out, out)
                .send(home().data(), home().config(), List.of(arguments));
        assertThat(status).as(printed.toString(UTF_8)).isZero();
        return printed.toString(UTF_8);
    }

    protected final Simulation simulation() {
        return service(Simulation.class);
    }

    /** What the chip's model shows. */
    protected final <P extends Picture> P picture(ComponentId device, Class<P> type) {
        return type.cast(simulation().picture(device).orElseThrow());
    }

    protected final <T> T service(Class<T> type) {
        return services(type).get(0);
    }

    protected final <T extends Named> T service(Class<T> type, String name) {
        return services(type).stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Asks for all references: the probe's dynamic imports tie it to a driver's first revision, and hide later ones. */
    protected final <T> List<T> services(Class<T> type) {
        try {
            return Stream.ofNullable(framework.getAllServiceReferences(type.getName(), null))
                    .flatMap(Stream::of)
                    .map(reference -> type.cast(framework.getService(reference)))
                    .toList();
        } catch (org.osgi.framework.InvalidSyntaxException noFilter) {
            throw new AssertionError(noFilter);
        }
    }

    protected final Bundle bundle(String symbolicName) {
        return Stream.of(framework.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
