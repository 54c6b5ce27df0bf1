package io.fascia.simulator;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Wiring;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import io.fascia.kit.bus.LineId;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chips on the simulated board, and the factories of their models. */
final class SimulatedChips {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int MOST_VIOLATIONS = 100;
    private static final int MOST_UNWIRED = 16;

    private final Circuit circuit;
    private final Map<String, ChipModelFactory> factories = new HashMap<>();
    private final Map<ComponentId, SimulatedChip> wired = new TreeMap<>();

    /** A chip whose lines were freed is still powered, and shows what it was left with. The oldest comes first. */
    private final Map<ComponentId, SimulatedChip> unwired = new LinkedHashMap<>();

    private final Set<String> violations = new LinkedHashSet<>();

    SimulatedChips(Circuit circuit) {
        this.circuit = circuit;
    }

    void addFactory(ChipModelFactory factory) {
        factories.put(factory.kind(), factory);
        unwired.keySet().removeIf(owner -> owner.kind().equals(factory.kind()));
        wired.forEach((owner, chip) -> {
            try {
                if (owner.kind().equals(factory.kind())) {
                    chip.useModel(factory);
                }
            } catch (RuntimeException | LinkageError defect) {
                LOG.log(Level.WARNING, owner + ": its new model has a defect, so the old one stays", defect);
            }
        });
    }

    /** The models that it made stay until a successor comes: a chip does not vanish with its driver. */
    void removeFactory(ChipModelFactory factory) {
        factories.values().remove(factory);
    }

    /** Answers false if the chip needs a model and there is none. */
    boolean fit(Wiring wiring, List<LineId> lines) {
        SimulatedChip chip = unwired.remove(wiring.owner());
        if (chip == null || !isWiredAs(chip, wiring, lines)) {
            ChipModelFactory factory = factories.get(wiring.owner().kind());
            if (factory == null && !wiring.fitted().isEmpty()) {
                return false;
            }
            chip = solder(wiring, lines);
            if (factory != null) {
                chip.useModel(factory);
            }
        }
        chip.connect();
        wired.put(wiring.owner(), chip);
        return true;
    }

    /** Puts a chip on other wires, with all that it holds. */
    void refit(Wiring wiring, List<LineId> lines) {
        SimulatedChip earlier = of(wiring.owner());
        SimulatedChip chip = solder(wiring, lines);
        earlier.disconnect();
        chip.takeOver(earlier);
        chip.connect();
        wired.put(wiring.owner(), chip);
    }

    void remove(ComponentId owner) {
        SimulatedChip chip = wired.remove(owner);
        if (chip != null) {
            chip.disconnect();
            unwired.put(owner, chip);
            if (unwired.size() > MOST_UNWIRED) {
                unwired.remove(unwired.keySet().iterator().next());
            }
        }
    }

    List<Wiring> wirings() {
        return wired.values().stream().map(SimulatedChip::wiring).toList();
    }

    SimulatedChip of(ComponentId owner) {
        SimulatedChip chip = wired.getOrDefault(owner, unwired.get(owner));
        if (chip == null) {
            throw new IllegalArgumentException(owner + " is not on the simulated board; fascia status says why");
        }
        return chip;
    }

    Optional<SimulatedChip> at(I2cLink link) {
        return wired.values().stream()
                .filter(chip -> chip.wiring().i2c().equals(Optional.of(link)))
                .findFirst();
    }

    List<String> violations() {
        return List.copyOf(violations);
    }

    private boolean isWiredAs(SimulatedChip chip, Wiring wiring, List<LineId> lines) {
        return chip.wiring().equals(wiring)
                && IntStream.range(0, lines.size())
                        .allMatch(line ->
                                chip.nets(wiring.lines().get(line).key()).contains(circuit.net(lines.get(line))));
    }

    private SimulatedChip solder(Wiring wiring, List<LineId> lines) {
        var chip = new SimulatedChip(wiring, circuit.timeline(), this::report);
        for (int line = 0; line < lines.size(); line++) {
            chip.addLead(wiring.lines().get(line).key(), circuit.net(lines.get(line)));
        }
        wiring.spi()
                .ifPresent(link -> Stream.of(Socket.SCLK, Socket.MOSI, Socket.MISO, Socket.SPI_SELECT)
                        .forEach(key -> chip.addLead(key, circuit.net(link, key))));
        return chip;
    }

    private void report(String violation) {
        if (violations.size() < MOST_VIOLATIONS && violations.add(violation)) {
            LOG.log(Level.WARNING, "simulator: " + violation);
        }
    }
}
