package io.fascia.driver.dm632c.internal;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiLink;
import io.fascia.driver.dm632c.Dm632c;
import io.fascia.kit.lamps.Dimming;
import io.fascia.kit.settings.Place;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One chain's checked settings.
 *
 * @param readsBack whether DAO is wired, to a line or to MISO
 * @param relight whether to repeat the mode switch at each refresh while a loss of power cannot be seen
 * @param unused the channels that have no LED
 */
record Dm632cSettings(
        int chips,
        List<Line> lines,
        Optional<SpiLink> spi,
        int hertz,
        boolean readsBack,
        Edge daoEdge,
        Dm632c.PwmClock pwmClock,
        boolean relight,
        Dimming dimming,
        OpenCheck openCheck,
        Set<Integer> unused,
        Duration refresh,
        Place spiPlace) {

    /** The edge of DCK at which DAO moves. */
    enum Edge {
        RISING,
        FALLING
    }

    /** Which channels are judged for an open LED. */
    enum OpenCheck {
        LIT,
        FULL,
        OFF
    }

    int channels() {
        return chips * Dm632c.CHANNELS_PER_CHIP;
    }

    boolean isWatched(int channel) {
        return readsBack && openCheck != OpenCheck.OFF && channel < channels() && !unused.contains(channel);
    }

    /** A chip powers up on the external clock, so only the internal one has to be selected again. */
    boolean forgetsItsClock() {
        return pwmClock == Dm632c.PwmClock.INTERNAL;
    }
}
