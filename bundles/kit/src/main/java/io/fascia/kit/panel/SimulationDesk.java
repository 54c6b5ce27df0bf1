package io.fascia.kit.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.simulation.Simulation;
import io.fascia.kit.settings.Wording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** What an operator can do to a simulated panel, by the names that users know. */
public final class SimulationDesk {
    private final Simulation simulation;
    private final HeldSignals heldSignals;

    SimulationDesk(Simulation simulation, HeldSignals heldSignals) {
        this.simulation = simulation;
        this.heldSignals = heldSignals;
    }

    public Simulation simulation() {
        return simulation;
    }

    /** Does something to the component of that name, which must hold lines. */
    public void upset(String name, BiConsumer<Simulation, ComponentId> upset) throws RefusedException {
        Map<String, ComponentId> wired = new TreeMap<>();
        simulation.wirings().forEach(wiring -> wired.put(wiring.owner().name(), wiring.owner()));
        ComponentId component = wired.get(name);
        if (component == null) {
            throw new RefusedException("nothing on the simulated board is called " + Wording.quote(name) + "; "
                    + (wired.isEmpty() ? "it is empty" : Wording.remedy(name, wired.keySet())));
        }
        try {
            upset.accept(simulation, component);
        } catch (IllegalArgumentException refusal) {
            throw new RefusedException(String.valueOf(refusal.getMessage()));
        }
    }

    /**
     * Holds a signal until it is released or its source starts afresh.
     *
     * @param value a number in the signal's unit, a state's text, a text, {@code bad} or {@code release}
     */
    public void setSignal(String name, String value) throws RefusedException {
        if (value.equals("release")) {
            heldSignals.release(name);
        } else {
            heldSignals.hold(name, value);
        }
    }

    /** Sorted. */
    public List<String> heldSignals() {
        return heldSignals.names();
    }
}
