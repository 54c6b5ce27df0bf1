package io.fascia.driver.pins.internal;

import io.fascia.api.bus.Pin;
import io.fascia.api.display.LampBankDescription;
import java.util.List;

/** One bank's checked settings. */
record PinsSettings(List<Pin> pins, Level active, boolean relays) {
    /** The level at which an output is on. */
    enum Level {
        HIGH,
        LOW
    }

    LampBankDescription description() {
        return new LampBankDescription(pins.size(), relays);
    }
}
