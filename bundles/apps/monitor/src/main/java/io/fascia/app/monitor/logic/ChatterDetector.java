package io.fascia.app.monitor.logic;

import java.time.Duration;
import java.util.OptionalLong;

/** An alarm chatters from its third rise within a minute until a minute has passed without one. */
final class ChatterDetector {
    static final Duration WINDOW = Duration.ofMinutes(1);

    final Countdown flag = new Countdown();
    private OptionalLong lastRise = OptionalLong.empty();
    private OptionalLong riseBefore = OptionalLong.empty();

    /** Answers whether the chatter begins with this rise. */
    boolean rose(long now) {
        boolean begins = !flag.isSet() && riseBefore.isPresent() && now - riseBefore.getAsLong() <= WINDOW.toNanos();
        if (begins || flag.isSet()) {
            flag.set(now, WINDOW);
        }
        riseBefore = lastRise;
        lastRise = OptionalLong.of(now);
        return begins;
    }

    boolean roseLately(long now) {
        return lastRise.isPresent() && now - lastRise.getAsLong() <= WINDOW.toNanos();
    }
}
