package io.fascia.simulator;

import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.offline.Simulators;
import io.fascia.kit.offline.SteppedClock;
import java.util.List;

/** The simulator, for those who run a panel with no framework. */
public final class OfflineSimulators implements Simulators {
    @Override
    public SimulatedController create(SteppedClock clock, BusKind.Settings bus, List<ChipModelFactory> models) {
        var simulator = new Simulator(clock, clock);
        models.forEach(simulator::addModels);
        return new SimulatedController(simulator.board(bus), simulator);
    }
}
