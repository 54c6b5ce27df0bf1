package io.fascia.api.bus;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One component's use of its lines. Once it is revoked, every transfer fails. */
@ProviderType
public interface Lease {
    Wiring wiring();

    boolean isValid();

    /** Plays the frame whole; no other device's frame gets between its steps on a shared line. */
    void send(Frame frame) throws IOException;

    /** The present level of a line, by its place in {@link Wiring#lines()}. */
    boolean isHigh(int line) throws IOException;

    /** Replaces the listener for edges on this lease's {@linkplain Line.Role#WATCHED_INPUT watched inputs}. */
    void onEdge(EdgeListener listener);

    /**
     * The edges on the watched inputs whose serial is above the given one, in order, also from before this lease. The bus
     * keeps the last 512 for as long as the component has its lines.
     */
    default List<Edge> edgesAfter(long serial) {
        return List.of();
    }

    /**
     * One I2C transaction: writes, then after a repeated start fills {@code answer}. Either array may be empty.
     *
     * @throws NoAnswerException if the chip does not acknowledge
     */
    void exchange(byte[] request, byte[] answer) throws IOException;

    /** The controller of the wiring's SPI link. */
    default SpiControllerType spiController() {
        return SpiControllerType.UNKNOWN;
    }

    /** Whether this driver or a predecessor has set the chip up, so that a cold start would only make it blink. */
    boolean isSetUp();

    /**
     * Notes that the chip is set up, and leaves a copy of the frame that blanks it. The bus sends that farewell when
     * the lines are released, when the runtime stops, and when the driver stays away, so that no frozen value passes
     * for a live one. A chip that must keep its outputs leaves an empty frame.
     */
    void markSetUp(Frame farewell);
}
