package io.fascia.api.bus;

/**
 * What is known of the controller behind an SPI device.
 *
 * @param name of its driver in the kernel; empty if that cannot be found
 */
public record SpiControllerType(String name, IdleClock idleClock) {
    public static final SpiControllerType UNKNOWN = new SpiControllerType("", IdleClock.UNKNOWN);

    /** What an empty {@linkplain Frame#transfer transfer} in another mode does to the resting clock. */
    public enum IdleClock {
        MOVES,
        /** The new level comes only with the next transfer that has data. */
        STAYS,
        UNKNOWN
    }
}
