package io.fascia.simulator;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.Claims;
import io.fascia.kit.bus.LineId;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The simulator as the bus sees it. It has every chip, line and bus that is asked for. */
final class SimulatedBoard implements Board {
    /** A byte and its acknowledge at 100 kHz. */
    private static final long I2C_BYTE_NANOS = 90_000;

    private static final int FIRST_NAMED_OFFSET = 1_000_000_000;

    private final Circuit circuit;
    private final SimulatedChips chips;
    private final BoardLimits limits;
    private final String defaultChip;
    private final Map<String, Integer> namedLines = new HashMap<>();

    SimulatedBoard(Circuit circuit, SimulatedChips chips, BoardLimits limits, String defaultChip) {
        this.limits = limits;
        this.circuit = circuit;
        this.chips = chips;
        this.defaultChip = defaultChip;
    }

    @Override
    public synchronized LineId locate(Pin pin) throws IOException {
        String presumed = Claims.presume(pin, defaultChip);
        int colon = presumed.lastIndexOf(':');
        String line = presumed.substring(colon + 1);
        if (limits.missingLines.contains(line)) {
            throw new IOException(presumed.substring(0, colon) + " has no line " + line);
        }
        int offset = new Pin(Optional.empty(), line)
                .offset()
                .orElseGet(() -> namedLines.computeIfAbsent(line, unused -> FIRST_NAMED_OFFSET + namedLines.size()));
        return new LineId(presumed.substring(0, colon), offset);
    }

    @Override
    public Port open(List<Request> lines) {
        return circuit.get(() -> new SimulatedPort(circuit, lines));
    }

    @Override
    public SpiChannel openSpi(SpiLink link) {
        return circuit.get(() -> new SimulatedSpi(circuit, link, limits));
    }

    @Override
    public SpiControllerType spiController(SpiLink link) {
        return limits.spiController;
    }

    @Override
    public I2cChannel openI2c(I2cLink link) {
        return new I2cChannel() {
            @Override
            public void exchange(byte[] request, byte[] answer) throws NoAnswerException {
                if (!circuit.get(() -> transact(link, request, answer))) {
                    throw new NoAnswerException("nothing answers at " + link + "; check the chip's supply and wiring");
                }
            }

            @Override
            public void close() {}
        };
    }

    private boolean transact(I2cLink link, byte[] request, byte[] answer) {
        circuit.timeline().pass(I2C_BYTE_NANOS * (1 + request.length + answer.length));
        return chips.at(link).map(chip -> chip.exchange(request, answer)).orElse(false);
    }

    @Override
    public void hold(int nanos) {
        circuit.run(() -> circuit.timeline().pass(nanos));
    }

    @Override
    public long nanos() {
        return circuit.get(circuit.timeline()::nanos);
    }

    @Override
    public void fit(Wiring wiring, List<LineId> lines) throws WaitingException {
        if (!circuit.get(() -> chips.fit(wiring, lines))) {
            throw new WaitingException("the simulator has no model of a "
                    + wiring.owner().kind() + "; its driver's bundle must publish a ChipModelFactory");
        }
    }

    @Override
    public void refit(Wiring wiring, List<LineId> lines) {
        circuit.run(() -> chips.refit(wiring, lines));
    }

    @Override
    public void remove(ComponentId owner) {
        circuit.run(() -> chips.remove(owner));
    }

    @Override
    public void beginFrame() {
        circuit.enter();
    }

    @Override
    public void endFrame() {
        circuit.exit();
    }
}
