package io.fascia.api.display;

import org.osgi.annotation.versioning.ConsumerType;

/** Lamps on numbered channels. The driver does the flashing, in one phase across the panel. */
@ConsumerType
public interface LampBank extends Layered {
    /** How many there are. They count from 0, which is the first output of the chip nearest the controller. */
    int channels();

    /** Each channel shows the top layer that names it. */
    Layer<Lamps> openLamps(String owner, int priority);

    /** A layer of levels covers the whole bank. */
    Layer<Levels> openLevels(String owner, int priority);

    default LampBankDescription describeLamps() {
        return new LampBankDescription(channels(), false);
    }

    /**
     * Says that the caller is about to light its lamps for a test, so that a driver may restart the chip with a short
     * blink. Never blocks. A {@link TestPattern} needs no such call.
     */
    default void announceLampTest() {}
}
