package io.fascia.testkit;

import io.fascia.api.ComponentId;
import io.fascia.api.Named;
import io.fascia.api.Picture;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.status.Status;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.LendingBus;
import io.fascia.kit.host.Account;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Kind;
import io.fascia.simulator.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A panel for tests: real components on the real host and bus, over the simulator. Nothing runs by itself. Each call
 * that changes something runs all that is due at once, and {@link #advance} lets time pass.
 *
 * <pre>{@code
 * var rig = new Rig(folder).withModels(new MyModels());
 * Rig.Started chip = rig.start(kind, "front", "cs = 5\nwr = 6\ndata = 13", DeviceLoop.of(kind, MyDriver::new));
 * rig.service(TextDisplay.class, "front").openText("test", Layer.APPLICATION).hold(text);
 * assertThat(chip.picture(MatrixPicture.class)).isEqualTo(expected);
 * }</pre>
 */
public final class Rig implements AutoCloseable {
    /** Where the calendar starts. */
    public static final Instant START = Instant.parse("2030-06-15T12:34:56Z");

    private final SteppedTime time = new SteppedTime(START);
    private final Simulator simulator = new Simulator(time, time);
    private final LendingBus bus = new LendingBus(simulator.board(BusKind.DEFAULTS), time);
    private final Publisher registry = this::addToIndex;
    private final List<Started> started = new ArrayList<>();
    private final Map<String, ChipModelFactory> models = new HashMap<>();
    private final Map<String, TestSignal> signals = new HashMap<>();
    private final Home home;
    private final Supervisor supervisor;

    /** Lists that settings name go in the folder's {@code config}. A second rig on the same folder is a restart. */
    public Rig(Path folder) {
        home = Home.at(folder, true);
        supervisor = new Supervisor(time, home, time);
        supervisor.addBus(bus);
    }

    public Rig withModels(ChipModelFactory... factories) {
        for (ChipModelFactory factory : factories) {
            models.put(factory.kind(), factory);
            simulator.addModels(factory);
        }
        return this;
    }

    /** Starts a component with settings given as {@code key = value} lines. Wrong ones make it rejected. */
    public <S> Started start(Kind<S> kind, String name, String settings, Function<Surroundings, Behaviour<S>> factory) {
        var component =
                new Started(kind, name, properties -> supervisor.start(kind, properties, factory, time, registry));
        component.settings = settings;
        started.add(component);
        component.resume();
        return component;
    }

    /** Starts a component through its Declarative Services class: {@code start("oil", settings, MyComponent::new)}. */
    public Started start(String name, String settings, RigHost.Activation component) {
        return RigHost.start(this, name, settings, component);
    }

    /** The test's own signal of this name, which is published when it is first asked for. */
    public TestSignal signal(String name) {
        return signals.computeIfAbsent(name, unused -> new TestSignal(this, name));
    }

    /** Publishes a display that needs no driver. */
    public TestDisplay addDisplay(String name, int columns, int rows) {
        var display = new TestDisplay(this, name, columns, rows);
        publish(TextDisplay.class, display);
        return display;
    }

    /** Publishes a lamp bank that needs no driver. */
    public TestLamps addLamps(String name, int channels) {
        var bank = new TestLamps(this, name, channels);
        publish(LampBank.class, bank);
        return bank;
    }

    /** Saves a file in {@code config}. A component reads it when it is next started or configured. */
    public void save(String name, String text) {
        try {
            Files.createDirectories(home.config());
            Files.writeString(home.config().resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void advance(Duration duration) {
        time.advance(duration);
    }

    /** Runs all that is due now. */
    public void settle() {
        advance(Duration.ZERO);
    }

    /** A directory of the published services, for a behaviour that is handed one. It is told of every name. */
    public <T extends Named> Directory<T> directory(Class<T> type, String noun) {
        return supervisor.services().watchingDirectory(type, noun);
    }

    public <T extends Named> T service(Class<T> type, String name) {
        settle();
        return supervisor
                .services()
                .find(type, name)
                .orElseThrow(() -> new AssertionError("no " + type.getSimpleName() + " " + name + ": " + statuses()));
    }

    public boolean isPublished(Class<? extends Named> type, String name) {
        settle();
        return supervisor.services().find(type, name).isPresent();
    }

    /** Publishes a service of the test's own, such as a signal that it sets. */
    public <T extends Named> Subscription publish(Class<T> type, T service) {
        return registry.publish(service, List.of(type));
    }

    public List<Status> statuses() {
        return supervisor.statuses();
    }

    public List<ComponentHealth> health() {
        return supervisor.health();
    }

    public List<Account> accounts() {
        return supervisor.accounts();
    }

    /** What is published, for code that is no component. */
    public ServiceIndex services() {
        return supervisor.services();
    }

    /** Publishes where the components look. */
    public Publisher publisher() {
        return registry;
    }

    /** What the components have recorded for the panel's journal. */
    public JournalBacklog journal() {
        return supervisor.journal();
    }

    public SteppedTime time() {
        return time;
    }

    public Simulator simulator() {
        return simulator;
    }

    public Bus bus() {
        return bus;
    }

    Supervisor supervisor() {
        return supervisor;
    }

    public Home home() {
        return home;
    }

    /** Stops as the runtime does, and fails if any datasheet's rule was broken. Pictures can still be read. */
    @Override
    public void close() {
        started.forEach(Started::stop);
        bus.close();
        if (!simulator.violations().isEmpty()) {
            throw new AssertionError("datasheet rules were broken: " + simulator.violations());
        }
    }

    private Subscription addToIndex(Named service, List<Class<?>> interfaces) {
        return supervisor
                .services()
                .add(service, interfaces.stream().map(Class::getName).toList(), 0);
    }

    /** One configured component. */
    public final class Started {
        private final Kind<?> kind;
        private final ComponentId id;
        private final String pid;
        private final Function<Map<String, String>, Running> starter;
        private String settings = "";
        private @Nullable Running running;

        private Started(Kind<?> kind, String name, Function<Map<String, String>, Running> starter) {
            this.kind = kind;
            this.id = new ComponentId(kind.name(), name);
            this.pid = kind.pid() + "~" + name;
            this.starter = starter;
        }

        public ComponentId id() {
            return id;
        }

        public Kind<?> kind() {
            return kind;
        }

        public Status status() {
            settle();
            return statuses().stream()
                    .filter(status -> status.component().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(id + " is not running"));
        }

        /** What the chip's model shows. */
        public <P extends Picture> P picture(Class<P> type) {
            settle();
            return type.cast(simulator.picture(id).orElseThrow());
        }

        public int blankings() {
            settle();
            return simulator.blankings(id);
        }

        /** As saving its file with these lines does. */
        public void configure(String lines) {
            settings = lines;
            if (running != null) {
                running.configure(properties());
            }
            settle();
        }

        /** As stopping its bundle does. */
        public void stop() {
            if (running != null) {
                running.stop();
                running = null;
            }
            settle();
        }

        /** As starting its bundle again does: with a new behaviour, and a new model of its chip. */
        public void resume() {
            Optional.ofNullable(models.get(id.kind())).ifPresent(simulator::addModels);
            running = starter.apply(properties());
            settle();
        }

        /** As updating its bundle does. */
        public void swap() {
            stop();
            resume();
        }

        /** As deleting its file does. */
        public void delete() {
            supervisor.configurationDeleted(pid);
            stop();
        }

        /** Its settings, as Config Admin would hand them over. */
        public Map<String, String> properties() {
            Map<String, String> properties = new HashMap<>(Map.of("service.pid", pid));
            settings.lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.split("=", 2))
                    .forEach(pair -> properties.put(pair[0].strip(), pair[1].strip()));
            return properties;
        }
    }
}
