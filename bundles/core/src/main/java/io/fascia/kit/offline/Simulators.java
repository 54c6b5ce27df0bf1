package io.fascia.kit.offline;

import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Simulation;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Makes simulated controllers. */
@ProviderType
public interface Simulators {
    SimulatedController create(SteppedClock clock, BusKind.Settings bus, List<ChipModelFactory> models);

    /** A board, and the controls for the chips on it. */
    record SimulatedController(Board board, Simulation simulation) {}
}
