package io.fascia.kit.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.LampPicture;
import io.fascia.api.signal.Signal;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The service that finds the panel's devices and says how it is doing. For any thread. */
@Component(immediate = true, service = Panel.class)
public final class Panel {
    private final StatusBoard board;
    private final Supplier<List<Report.BundleRow>> bundles;
    private final Directory<Device> devices;
    private final Directory<Signal> signals;
    private final Set<Simulation> simulations = new CopyOnWriteArraySet<>();
    private final Operator operator = new Operator(this);
    private final HeldSignals heldSignals;

    /** It sees only the devices and signals that are added to it. */
    public Panel(BundleContext context, StatusBoard board) {
        this(board, bundlesOf(context), Publisher.to(context));
    }

    @Activate
    public Panel(BundleContext context, @Reference StatusBoard board, @Reference Host host) {
        this(board, bundlesOf(context), Publisher.to(context), host.services());
    }

    /** Without a framework, and so with nowhere to publish the signals that are held on the simulator. */
    public Panel(StatusBoard board, Supplier<List<Report.BundleRow>> bundles) {
        this(board, bundles, (service, interfaces) -> () -> {});
    }

    public Panel(StatusBoard board, Supplier<List<Report.BundleRow>> bundles, Publisher publisher) {
        this(board, bundles, publisher, new ServiceIndex());
    }

    /** It sees the devices and signals of the index. */
    public Panel(
            StatusBoard board, Supplier<List<Report.BundleRow>> bundles, Publisher publisher, ServiceIndex services) {
        this.devices = services.directory(Device.class, "device");
        this.signals = services.directory(Signal.class, "signal");
        this.heldSignals = new HeldSignals(signals, publisher);
        this.board = board;
        this.bundles = bundles;
    }

    private static Supplier<List<Report.BundleRow>> bundlesOf(BundleContext context) {
        return () ->
                Arrays.stream(context.getBundles()).map(Report.BundleRow::of).toList();
    }

    public void addDevice(Device device) {
        devices.add(device);
    }

    public void removeDevice(Device device) {
        devices.remove(device);
    }

    public void addSignal(Signal signal) {
        signals.add(signal);
    }

    public void removeSignal(Signal signal) {
        signals.remove(signal);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addSimulation(Simulation simulation) {
        simulations.add(simulation);
    }

    public void removeSimulation(Simulation simulation) {
        simulations.remove(simulation);
    }

    /** Puts an operator's own content on the devices. */
    public Operator operator() {
        return operator;
    }

    /** Empty on real hardware. */
    public Optional<Simulation> simulation() {
        return simulations.stream().findFirst();
    }

    public SimulationDesk simulationDesk() throws RefusedException {
        return simulation()
                .map(simulation -> new SimulationDesk(simulation, heldSignals))
                .orElseThrow(() ->
                        new RefusedException("this runtime is not simulated; start one with 'fascia run --simulate'"));
    }

    /** Sorted by name. */
    public List<Signal> signals() {
        return signals.all();
    }

    public List<Report.SignalRow> signalRows() {
        return signals().stream().map(Report.SignalRow::of).toList();
    }

    public Report report() {
        return new Report(components(), bundles.get(), signalRows());
    }

    public List<Report.ComponentRow> components() {
        return board.components().stream().map(Report.ComponentRow::of).toList();
    }

    /**
     * The running device of that name.
     *
     * @param noun what the type is to users, with its article: "a pixel matrix"
     */
    public <T extends Device> T device(String name, Class<T> type, String noun) throws RefusedException {
        return devices.find(name).filter(type::isInstance).map(type::cast).orElseThrow(() -> refusal(name, type, noun));
    }

    private RefusedException refusal(String name, Class<? extends Device> type, String noun) {
        Optional<Report.ComponentRow> component = components().stream()
                .filter(row -> row.name().equals(name))
                .min(Comparator.comparing(Report.ComponentRow::isOk));
        Optional<ComponentId> running = devices.find(name)
                .map(Device::id)
                .or(() -> component.filter(Report.ComponentRow::isOk).map(Report.ComponentRow::id));
        if (running.isEmpty()) {
            return new RefusedException(component
                    .map(row -> row.id() + " is not running (" + row.state() + "): " + row.reason())
                    .orElseGet(() -> devices.describeMissing(name)));
        }
        List<String> fitting = devices.all().stream()
                .filter(type::isInstance)
                .map(Device::name)
                .toList();
        return new RefusedException(running.get() + " is not " + noun + "; "
                + (fitting.isEmpty() ? "no running device is" : "use " + Wording.oneOf(fitting)));
    }

    /** Every device by name, and on the simulator also each chip whose driver is away. */
    public List<View> views() {
        Map<ComponentId, Status> statuses = new HashMap<>();
        board.components().forEach(status -> statuses.put(status.component(), status));
        Function<ComponentId, Status> statusOf =
                id -> statuses.getOrDefault(id, new Status(id, State.WAITING, "its driver is not running"));

        Map<ComponentId, Picture> modelled = modelledPictures();
        List<View> views = new ArrayList<>();
        for (Device device : devices.all()) {
            Picture model = modelled.remove(device.id());
            Picture picture = model != null ? labelled(model, device) : device.picture();
            views.add(new View(statusOf.apply(device.id()), picture, model != null, Operator.holds(device)));
        }
        modelled.forEach((id, picture) -> views.add(new View(statusOf.apply(id), picture, true, false)));
        views.sort(Comparator.comparing(view -> view.status().component().name()));
        return views;
    }

    /** A chip knows its levels, but not its lamps' legends. */
    public static Picture labelled(Picture model, Device device) {
        if (model instanceof CharacterPicture characters) {
            return characters.labelledBy(device.picture());
        }
        return model instanceof LampPicture lamps ? lamps.labelledBy(device.picture()) : model;
    }

    public View view(String name) throws RefusedException {
        return views().stream()
                .filter(view -> view.status().component().name().equals(name))
                .findFirst()
                .orElseThrow(() -> refusal(name, Device.class, "a device"));
    }

    private Map<ComponentId, Picture> modelledPictures() {
        Map<ComponentId, Picture> pictures = new HashMap<>();
        simulation()
                .ifPresent(simulation -> simulation.wirings().stream()
                        .map(Wiring::owner)
                        .forEach(id -> modelled(simulation, id).ifPresent(picture -> pictures.put(id, picture))));
        return pictures;
    }

    private static Optional<Picture> modelled(Simulation simulation, ComponentId id) {
        try {
            return simulation.picture(id);
        } catch (IllegalArgumentException removedSinceListed) {
            return Optional.empty();
        }
    }
}
