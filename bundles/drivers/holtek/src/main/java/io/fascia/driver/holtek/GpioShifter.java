package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Wiring;

/** Two moves a bit: DATA changes as WR falls, and the chip takes it as WR rises. */
final class GpioShifter implements BitShifter {
    private final Protocol protocol;
    private final int wr;
    private final int data;
    private final int rd;

    GpioShifter(Wiring wiring, Protocol protocol) {
        this.protocol = protocol;
        this.wr = wiring.mask(SerialPins.WR.name());
        this.data = wiring.mask(SerialPins.DATA.name());
        this.rd = wiring.mask(SerialPins.RD.name());
    }

    @Override
    public int wordBits() {
        return 1;
    }

    @Override
    public void begin(Frame frame) {
        frame.move(wr | rd, wr | rd, protocol.deselectNanos());
    }

    @Override
    public void put(Frame frame, boolean bit) {
        frame.move(wr | data, bit ? data : 0, protocol.writeNanos()).move(wr, wr, protocol.writeNanos());
    }

    @Override
    public int missingBits() {
        return 0;
    }

    @Override
    public void end(Frame frame) {}

    boolean canRead() {
        return rd != 0;
    }

    /** Hands DATA to the chip and samples that many bits. It is left high, so that silence reads as ones at once. */
    void take(Frame frame, int bits) {
        frame.move(data, data, 0).listen(data);
        for (int bit = 0; bit < bits; bit++) {
            frame.move(rd, 0, protocol.readNanos())
                    .move(rd, rd, protocol.readNanos())
                    .sample(data);
        }
    }

    /** Lowers WR ahead of the next bit, so that the chip has let go of DATA before it is driven again. */
    void reclaim(Frame frame) {
        frame.move(wr, 0, protocol.writeNanos());
    }
}
