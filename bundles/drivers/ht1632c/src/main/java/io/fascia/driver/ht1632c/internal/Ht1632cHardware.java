package io.fascia.driver.ht1632c.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.driver.holtek.Protocol;
import io.fascia.driver.holtek.SerialPins;
import io.fascia.kit.settings.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The settings that say what is connected, and how.
 *
 * @param selects a line for each board, the shift register's two, or none where SPI selects the only chip
 */
record Ht1632cHardware(
        BoardLayout layout, List<Line> selects, SerialPins pins, int kilohertz, Commons commons, Clocking clocking) {
    static final int FASTEST_KILOHERTZ = 1000;
    private static final int ADDRESS_BITS = 7;

    /** The kind of open-drain output on the COM pins. */
    enum Commons {
        N_MOS,
        P_MOS
    }

    /** Where the chips' system clock comes from. All but the first need OSC and SYNC wired from chip to chip. */
    enum Clocking {
        /** Each chip is a master on its RC oscillator. */
        OWN,
        /** The first chip is a master on its RC oscillator, and the others are its slaves. */
        SHARED,
        /** The first chip is a master on a clock at its OSC pin, and the others are its slaves. */
        EXTERNAL,
        /** All are slaves, of a master that is not part of this display. */
        SLAVE
    }

    /** At the fastest rate these are the datasheet's limits: 500 ns for WR, 1 us for RD, and CS high for 250 ns. */
    Protocol protocol() {
        int writeNanos = Protocol.halfPeriodNanos(kilohertz);
        return new Protocol(ADDRESS_BITS, writeNanos, 2 * writeNanos, writeNanos / 2);
    }

    Wiring wiring(ComponentId owner) {
        Map<String, String> fitted = new HashMap<>(layout.board().fitted());
        fitted.putAll(Map.of(
                "boards", Integer.toString(layout.boards()),
                "rows", Integer.toString(layout.rows()),
                "rotation", Integer.toString(layout.orientation().rotation()),
                "mirror", Types.label(layout.orientation().mirror()),
                "commons", Types.label(commons),
                "clock", Types.label(clocking)));
        return pins.wiring(owner, selects, protocol(), fitted);
    }
}
