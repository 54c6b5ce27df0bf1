package io.fascia.tests.soak.linux;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.util.List;

/** All traffic goes through the Linux board. The models learn only what no ioctl tells: the wiring, and the holds. */
record BoardWithChips(Board linux, Board models) implements Board {
    @Override
    public LineId locate(Pin pin) throws IOException {
        return linux.locate(pin);
    }

    @Override
    public Port open(List<Request> lines) throws IOException {
        return linux.open(lines);
    }

    @Override
    public SpiChannel openSpi(SpiLink link) throws IOException {
        return linux.openSpi(link);
    }

    @Override
    public I2cChannel openI2c(I2cLink link) throws IOException {
        return linux.openI2c(link);
    }

    /** Only the models' time passes. A real hold spins on the clock, for which libfaketime reads a file each time. */
    @Override
    public void hold(int nanos) {
        models.hold(nanos);
    }

    @Override
    public long nanos() {
        return linux.nanos();
    }

    @Override
    public void fit(Wiring wiring, List<LineId> lines) throws IOException {
        models.fit(wiring, lines);
    }

    @Override
    public void refit(Wiring wiring, List<LineId> lines) throws IOException {
        models.refit(wiring, lines);
    }

    @Override
    public void remove(ComponentId owner) {
        models.remove(owner);
    }

    @Override
    public void beginFrame() {
        models.beginFrame();
    }

    @Override
    public void endFrame() {
        models.endFrame();
    }

    @Override
    public void close() {
        linux.close();
    }
}
