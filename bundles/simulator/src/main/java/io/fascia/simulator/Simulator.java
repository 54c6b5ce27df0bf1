package io.fascia.simulator;

import io.fascia.api.ComponentId;
import io.fascia.api.Picture;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.Wiring;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.simulation.Upsets;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.util.List;
import java.util.Optional;

/** A controller with chips on its pins, and the hands that can meddle with them. It needs no framework. */
public final class Simulator implements Simulation {
    private final Circuit circuit;
    private final SimulatedChips chips;
    private final BoardLimits limits = new BoardLimits();

    public Simulator(Time time, Scheduler scheduler) {
        circuit = new Circuit(time, scheduler);
        chips = new SimulatedChips(circuit);
    }

    public Board board(BusKind.Settings settings) {
        return new SimulatedBoard(circuit, chips, limits, settings.gpioChip());
    }

    /** From now on no GPIO chip has a line with this offset or name. */
    public void removeLine(String line) {
        limits.missingLines.add(line);
    }

    /** Makes every SPI bus behave as this controller does. */
    public void useSpiController(SpiControllerType controller) {
        limits.spiController = controller;
    }

    /** Chips of that kind get new models, between two frames, and keep their state. */
    public void addModels(ChipModelFactory factory) {
        circuit.run(() -> chips.addFactory(factory));
    }

    public void removeModels(ChipModelFactory factory) {
        circuit.run(() -> chips.removeFactory(factory));
    }

    @Override
    public boolean isHigh(ComponentId component, String key) {
        return circuit.get(() -> chips.of(component).nets(key).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(component + " has no line " + Wording.quote(key)))
                .isHigh());
    }

    @Override
    public List<Wiring> wirings() {
        return circuit.get(chips::wirings);
    }

    @Override
    public Optional<Picture> picture(ComponentId component) {
        return circuit.get(() -> chips.of(component).model().map(ChipModel::picture));
    }

    @Override
    public void glitch(ComponentId component) {
        circuit.run(() -> chips.of(component).powerUp());
    }

    @Override
    public void setPlugged(ComponentId component, boolean plugged) {
        circuit.run(() -> chips.of(component).setPlugged(plugged));
    }

    @Override
    public void setInput(ComponentId component, String key, boolean high) {
        circuit.run(() -> {
            SimulatedChip chip = chips.of(component);
            List<String> inputs = chip.wiring().lines().stream()
                    .filter(line -> line.role().isInput())
                    .map(Line::key)
                    .distinct()
                    .toList();
            if (!inputs.contains(key)) {
                throw new IllegalArgumentException(component + " has no input " + Wording.quote(key)
                        + (inputs.isEmpty() ? ", nor any other" : "; " + Wording.remedy(key, inputs)));
            }
            chip.nets(key).forEach(net -> net.driveFromOutside(high));
        });
    }

    @Override
    public void inject(ComponentId component, String fault, int place, boolean present) {
        circuit.run(() -> chips.of(component).inject(new Upsets.Fault(fault, place), present));
    }

    @Override
    public Upsets upsets(ComponentId component) {
        return circuit.get(() -> chips.of(component).upsets());
    }

    @Override
    public int blankings(ComponentId component) {
        return circuit.get(() -> chips.of(component).blankings());
    }

    @Override
    public List<String> violations() {
        return circuit.get(chips::violations);
    }
}
