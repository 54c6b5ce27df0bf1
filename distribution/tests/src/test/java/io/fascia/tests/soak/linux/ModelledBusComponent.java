package io.fascia.tests.soak.linux;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Simulation;
import io.fascia.bus.LinuxBoards;
import io.fascia.bus.kernel.Kernel;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusHost;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.Home;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import io.fascia.libc.Libc;
import io.fascia.simulator.Simulator;
import java.io.IOException;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Takes the place of the bus bundle's own component, inside the runtime. The Linux board is the shipped one, but its
 * ioctls end in chip models, which the commands can then draw and disturb.
 */
@Component(service = {})
public final class ModelledBusComponent {
    private final ThreadScheduler scheduler = new ThreadScheduler("chip models");
    private final Simulator simulator = new Simulator(Time.SYSTEM, scheduler);
    private final BusHost host;

    @Activate
    public ModelledBusComponent(BundleContext bundle, @Reference ConfigurationAdmin configurations) throws IOException {
        Home home = Home.of(bundle);
        Board wires = simulator.board(BusKind.DEFAULTS);
        var libc = new ModelledKernel(Libc.load(home.data().resolve("native")), wires);
        var kernel = new Kernel(home.config().resolveSibling("dev"), () -> libc);
        bundle.registerService(Simulation.class, simulator, null);
        host = BusHost.start(bundle, configurations, settings -> new BoardWithChips(LinuxBoards.over(kernel), wires));
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addModels(ChipModelFactory factory) {
        simulator.addModels(factory);
    }

    void removeModels(ChipModelFactory factory) {
        simulator.removeModels(factory);
    }

    @Deactivate
    void stop() {
        host.close();
        scheduler.close();
    }
}
