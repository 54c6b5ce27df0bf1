package io.fascia.driver.gn1621.internal;

import io.fascia.api.bus.Pin;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.holtek.Protocol;
import io.fascia.driver.holtek.SerialPins;
import java.time.Duration;
import java.util.Optional;

/**
 * The checked settings of one display.
 *
 * @param select empty if SPI's own chip select is used
 */
record Gn1621Settings(
        Glass glass,
        Optional<Pin> select,
        SerialPins pins,
        Optional<Pin> irq,
        Backlight backlight,
        int kilohertz,
        Setup setup,
        Duration refresh) {
    private static final int ADDRESS_BITS = 6;

    /** The datasheet's t_DD at 3 V: from the fall of RD until the bit is out. */
    private static final int OUTPUT_DELAY_NANOS = 2_000;

    /** The datasheet's t_CS. */
    private static final int RESET_PULSE_NANOS = 4_000;

    Protocol protocol() {
        int half = Protocol.halfPeriodNanos(kilohertz);
        return new Protocol(ADDRESS_BITS, half, Math.max(half, OUTPUT_DELAY_NANOS), Math.max(half, RESET_PULSE_NANOS));
    }
}
