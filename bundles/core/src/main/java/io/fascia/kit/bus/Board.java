package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The hardware under a {@link LendingBus}. Every exception's message is for the user: it names the device and the
 * remedy. Different ports and channels are used from different threads at once; each one by one thread at a time.
 */
@ConsumerType
public interface Board {
    LineId locate(Pin pin) throws IOException;

    /** Takes lines of one chip together. Outputs start at their idle level, and never show the other one first. */
    Port open(List<Request> lines) throws IOException;

    SpiChannel openSpi(SpiLink link) throws IOException;

    default SpiControllerType spiController(SpiLink link) {
        return SpiControllerType.UNKNOWN;
    }

    I2cChannel openI2c(I2cLink link) throws IOException;

    /** Returns no sooner than that long after the calling thread's last move of a line. */
    void hold(int nanos);

    /** A steady clock, for traces. */
    long nanos();

    /** Tells a simulated board what now hangs on which lines. It comes after the lines have been opened. */
    default void fit(Wiring wiring, List<LineId> lines) throws IOException {}

    /** As {@link #fit}, for a chip that stays powered and set up while its wiring changes. */
    default void refit(Wiring wiring, List<LineId> lines) throws IOException {}

    /** Tells a simulated board that the component's lines are about to be closed. */
    default void remove(ComponentId owner) {}

    /** Tells a simulated board that the calling thread's moves, up to {@link #endFrame}, follow without a pause. */
    default void beginFrame() {}

    default void endFrame() {}

    /** Comes after every port and channel has been closed. */
    default void close() {}

    /** One line of a port. */
    record Request(LineId id, Line.Role role, Line.Idle idle) {}

    /** Lines that move together. Masks have a bit for each line, in the order of the request. */
    interface Port extends AutoCloseable {
        void write(int mask, int levels) throws IOException;

        int read(int mask) throws IOException;

        /** Makes the masked outputs inputs with a pull-up, and all the other outputs drive these levels. */
        void turn(int inputs, int levels) throws IOException;

        /** Reports edges of watched inputs, by their place in the request, until the port is closed. Called once. */
        void watch(EdgeListener listener);

        @Override
        void close();
    }

    /** One spidev device. Several can be open on the same node. */
    interface SpiChannel extends AutoCloseable {
        /** As {@link io.fascia.api.bus.Frame#transfer}; {@code in} is filled at the same offset. */
        void transfer(int mode, byte[] out, byte[] in, int offset, int length) throws IOException;

        @Override
        void close();
    }

    /** One address on one I2C bus. */
    interface I2cChannel extends AutoCloseable {
        /** As {@link io.fascia.api.bus.Lease#exchange}. */
        void exchange(byte[] request, byte[] answer) throws IOException;

        @Override
        void close();
    }
}
