package io.fascia.scenario.engine;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.Picture;
import io.fascia.api.Subscription;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.status.Status;
import io.fascia.kit.bus.LendingBus;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.offline.Simulators.SimulatedController;
import io.fascia.kit.offline.SteppedClock;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.signal.LiveSignal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A panel that has just been switched on for the first time. It keeps its files in a folder that goes when it is closed. */
public final class SteppedPanel implements AutoCloseable {
    private static final Duration SETTLING = Duration.ofMillis(100);

    private final Path scratch;
    private final SteppedClock clock;
    private final DrawingPace drawingPace;
    private final Supervisor supervisor;
    private final Simulation simulation;
    private final List<Running> running = new ArrayList<>();
    private final Map<ComponentId, SteppedHost> hosts = new HashMap<>();
    private final Map<String, SetSignal> setSignals = new TreeMap<>();
    private final Map<String, List<Double>> written = new HashMap<>();
    private boolean settled;

    private SteppedPanel(PanelPlan plan, Instant now, List<ChipModelFactory> models) throws IOException {
        scratch = Files.createTempDirectory("fascia-scenario");
        clock = new SteppedClock(now);
        drawingPace = new DrawingPace(clock);
        var home = new Home(plan.folder(), scratch, scratch, true);
        supervisor = new Supervisor(clock, home, clock);
        SimulatedController controller = plan.controller(clock, models);
        simulation = controller.simulation();
        supervisor.addBus(new LendingBus(controller.board(), clock));
        publish(plan.writes().create(supervisor, home, clock), List.of(SignalWrites.class));
    }

    public static SteppedPanel start(PanelPlan plan, Instant now) throws IOException, RefusedException {
        var panel = new SteppedPanel(plan, now, models(plan));
        try {
            plan.replaced().forEach(panel::replace);
            for (ConfiguredComponent<?> component : plan.run()) {
                panel.run(component);
            }
            panel.advance(Duration.ZERO);
            return panel;
        } catch (RefusedException | RuntimeException failure) {
            panel.close();
            throw failure;
        }
    }

    public SteppedClock clock() {
        return clock;
    }

    public Simulation simulation() {
        return simulation;
    }

    public ServiceIndex services() {
        return supervisor.services();
    }

    public List<Status> statuses() {
        return supervisor.statuses();
    }

    /** The signals of the sources that were replaced, by name. */
    public Map<String, SetSignal> setSignals() {
        return Collections.unmodifiableMap(setSignals);
    }

    /** The values that were written to a signal, the oldest first. The caller removes those that it has seen. */
    public List<Double> written(String signal) {
        return written.computeIfAbsent(signal, unused -> new ArrayList<>());
    }

    /** Lets time pass, with nobody looking at the chips. */
    public void advance(Duration duration) {
        drawingPace.unwatchedFor(duration);
        clock.advance(duration);
        settled = false;
    }

    /** Lets what has just happened reach the chips. A second call takes no time. */
    public void settle() {
        if (!settled) {
            clock.advance(SETTLING);
            settled = true;
        }
    }

    /** What the chip's model shows, with the names of its lamps and loaded glyphs. Empty if it has no model. */
    public Optional<Picture> picture(Device device) {
        if (simulation.wirings().stream().noneMatch(wiring -> wiring.owner().equals(device.id()))) {
            return Optional.empty();
        }
        return simulation.picture(device.id()).map(model -> Panel.labelled(model, device));
    }

    /** What the applications ask a device to show. It tells how long to watch the chip, and never what it shows. */
    public Scene askedOf(Device device) {
        return Objects.requireNonNull(hosts.get(device.id())).scene();
    }

    @Override
    public void close() throws IOException {
        Collections.reverse(running);
        running.forEach(Running::stop);
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static List<ChipModelFactory> models(PanelPlan plan) throws RefusedException {
        List<ChipModelFactory> models = new ArrayList<>();
        for (ConfiguredComponent<?> component : plan.run()) {
            try {
                models.addAll(BundleClasses.of(component.kind()).models());
            } catch (ReflectiveOperationException failure) {
                throw cannotRun(component, failure);
            }
        }
        return models;
    }

    private void run(ConfiguredComponent<?> component) throws RefusedException {
        var host = new SteppedHost(
                supervisor, component, component.kind().isSelfContained() ? clock : drawingPace, this::publish);
        try {
            running.add(host.activate());
            hosts.put(component.id(), host);
        } catch (ReflectiveOperationException failure) {
            throw cannotRun(component, failure);
        }
    }

    private <S> void replace(ConfiguredComponent<S> source) {
        running.add(supervisor.start(
                source.kind(),
                source.properties(),
                surroundings -> SetSignal.inPlaceOf(source, surroundings, setSignals),
                clock,
                this::publish));
    }

    private Subscription publish(Named service, List<Class<?>> interfaces) {
        Named published = service instanceof LiveSignal signal
                        && signal.description().writeLimits().isPresent()
                ? new WriteNotingSignal(signal, written(signal.name())::add)
                : service;
        return services().add(published, interfaces.stream().map(Class::getName).toList(), 0);
    }

    private static RefusedException cannotRun(ConfiguredComponent<?> component, ReflectiveOperationException failure) {
        return new RefusedException(component.id() + " cannot run without the framework ("
                + Objects.toString(failure.getCause(), failure.getMessage()) + "); report this to its bundle's maker");
    }
}
