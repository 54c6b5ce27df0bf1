package io.fascia.simulator;

import io.fascia.api.bus.Wiring;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Upsets;
import io.fascia.api.simulation.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whatever hangs on one component's wires. It outlives its model, which goes with the driver's bundle. */
final class SimulatedChip implements Socket {
    private final Wiring wiring;
    private final SimulatedTime timeline;
    private final Consumer<String> violations;
    private final Map<String, List<Lead>> leads = new LinkedHashMap<>();
    private final List<Lead> driven = new ArrayList<>();
    private final Map<String, long[]> memory = new HashMap<>();
    private final Set<Upsets.Fault> faults = new LinkedHashSet<>();
    private @Nullable ChipModel model;
    private @Nullable ChipModelFactory modelFactory;
    private boolean plugged = true;
    private int blankings;

    SimulatedChip(Wiring wiring, SimulatedTime timeline, Consumer<String> violations) {
        this.wiring = wiring;
        this.timeline = timeline;
        this.violations = violations;
    }

    void addLead(String key, Net net) {
        leads.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Lead(key, net));
    }

    List<Net> nets(String key) {
        return leads.getOrDefault(key, List.of()).stream().map(lead -> lead.net).toList();
    }

    void connect() {
        allLeads().forEach(lead -> lead.net.listeners().add(this));
    }

    void disconnect() {
        goQuiet();
        allLeads().forEach(lead -> lead.net.listeners().remove(this));
    }

    /** A successor carries on from the chip's memory; only the first model powers it up. */
    void useModel(ChipModelFactory factory) {
        boolean first = model == null;
        model = factory.create(this);
        modelFactory = factory;
        if (first) {
            powerUp();
        }
    }

    /** Becomes the same chip as an earlier one that had other wires. */
    void takeOver(SimulatedChip earlier) {
        memory.putAll(earlier.memory);
        faults.addAll(earlier.faults);
        plugged = earlier.plugged;
        blankings = earlier.blankings;
        modelFactory = earlier.modelFactory;
        if (modelFactory != null) {
            model = modelFactory.create(this);
            // It has to drive its outputs and ask for its wake-up again.
            timeline.wakeAt(this, timeline.nanos());
        }
    }

    Optional<ChipModel> model() {
        return Optional.ofNullable(model);
    }

    void powerUp() {
        goQuiet();
        if (model != null) {
            model.powerUp();
        }
    }

    void setPlugged(boolean next) {
        if (next != plugged) {
            plugged = next;
            // With its cable out it has no supply, and so shows what it would after a reset.
            powerUp();
            if (!plugged) {
                goQuiet();
            }
        }
    }

    void inject(Upsets.Fault fault, boolean present) {
        model().orElseThrow(() -> new IllegalArgumentException(wiring.owner() + " is no chip, and so has no faults"))
                .inject(fault.name(), fault.place(), present);
        if (present) {
            faults.add(fault);
        } else {
            faults.remove(fault);
        }
    }

    Upsets upsets() {
        return new Upsets(!plugged, List.copyOf(faults));
    }

    void react() {
        if (plugged && model != null) {
            model.react();
        }
    }

    boolean exchange(byte[] request, byte[] answer) {
        return plugged && model != null && model.exchange(request, answer);
    }

    void checkForContention() {
        for (Lead lead : driven) {
            if (lead.net.isFoughtOverBy(this)) {
                violation("the controller and the chip both drive " + lead.key);
            }
        }
    }

    int blankings() {
        return blankings;
    }

    private void goQuiet() {
        timeline.cancelWakeUp(this);
        List.copyOf(driven).forEach(Lead::release);
    }

    private Stream<Lead> allLeads() {
        return leads.values().stream().flatMap(List::stream);
    }

    @Override
    public Wiring wiring() {
        return wiring;
    }

    @Override
    public List<Wire> wires(String key) {
        return List.copyOf(leads.getOrDefault(key, List.of()));
    }

    @Override
    public long[] memory(String name, int size) {
        return memory.compute(name, (unused, kept) -> kept != null && kept.length == size ? kept : new long[size]);
    }

    @Override
    public long nanos() {
        return timeline.nanos();
    }

    @Override
    public void wakeAt(long nanos) {
        timeline.wakeAt(this, nanos);
    }

    @Override
    public void violation(String rule) {
        violations.accept(wiring.owner() + ": " + rule);
    }

    @Override
    public void blanked() {
        blankings++;
    }

    private final class Lead implements Wire {
        private final String key;
        private final Net net;

        Lead(String key, Net net) {
            this.key = key;
            this.net = net;
        }

        @Override
        public boolean isHigh() {
            return net.isHigh();
        }

        @Override
        public boolean rose() {
            return net.hasEdge() && net.isHigh();
        }

        @Override
        public boolean fell() {
            return net.hasEdge() && !net.isHigh();
        }

        @Override
        public long steadyNanos() {
            return net.steadyNanos();
        }

        @Override
        public void drive(boolean high) {
            if (!driven.contains(this)) {
                driven.add(this);
            }
            net.driveFromChip(SimulatedChip.this, Optional.of(high));
        }

        @Override
        public void release() {
            if (driven.remove(this)) {
                net.driveFromChip(SimulatedChip.this, Optional.empty());
            }
        }
    }
}
