package io.fascia.simulator;

import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.simulation.Socket;
import io.fascia.kit.bus.Board;

/** An SPI controller that makes every edge, so that a chip model cannot tell it from GPIO lines. */
final class SimulatedSpi implements Board.SpiChannel {
    private final Circuit circuit;
    private final SpiLink link;
    private final BoardLimits limits;
    private final Net clock;
    private final Net out;
    private final Net in;
    private final Net select;

    SimulatedSpi(Circuit circuit, SpiLink link, BoardLimits limits) {
        this.limits = limits;
        this.circuit = circuit;
        this.link = link;
        this.clock = circuit.net(link, Socket.SCLK);
        this.out = circuit.net(link, Socket.MOSI);
        this.in = circuit.net(link, Socket.MISO);
        this.select = circuit.net(link, Socket.SPI_SELECT);
        if (select.listeners().isEmpty()) {
            circuit.drive(select, true);
            select.forgetPast();
            circuit.settle();
        }
    }

    @Override
    public void transfer(int mode, byte[] sent, byte[] received, int offset, int length) {
        if (length == 0 && limits.spiController.idleClock() == SpiControllerType.IdleClock.STAYS) {
            return;
        }
        boolean restsHigh = (mode & 2) != 0;
        boolean shiftsOnFirstEdge = (mode & 1) != 0;
        circuit.run(() -> {
            halfPeriod(clock, restsHigh);
            if (length > 0) {
                halfPeriod(select, !link.ownSelect());
                for (int index = offset; index < offset + length; index++) {
                    received[index] = shift(sent[index], restsHigh == shiftsOnFirstEdge);
                }
                halfPeriod(clock, restsHigh);
                halfPeriod(select, true);
            }
        });
    }

    private byte shift(byte value, boolean samplesWhenRising) {
        int answer = 0;
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            circuit.drive(out, (value >> bit & 1) != 0);
            halfPeriod(clock, !samplesWhenRising);
            answer |= in.isHigh() ? 1 << bit : 0;
            halfPeriod(clock, samplesWhenRising);
        }
        return (byte) answer;
    }

    private void halfPeriod(Net net, boolean high) {
        circuit.drive(net, high);
        circuit.settle();
        circuit.timeline().pass(Math.floorDiv(500_000_000L + link.hertz() - 1, link.hertz()));
    }

    @Override
    public void close() {}
}
