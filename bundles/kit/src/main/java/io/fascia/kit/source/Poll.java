package io.fascia.kit.source;

import io.fascia.kit.signal.PublishedSignals;
import java.time.Duration;

/** Takes the results of one poll, each for a signal by its name. A signal that gets none grows stale in time. */
public final class Poll {
    private final PublishedSignals signals;
    private final Duration lifetime;

    Poll(PublishedSignals signals, Duration lifetime) {
        this.signals = signals;
        this.lifetime = lifetime;
    }

    /** A number as the device gave it. The user's scale and limits are applied here. */
    public void raw(String name, Number raw) {
        signals.get(name).raw(raw, lifetime);
    }

    public void text(String name, String text) {
        signals.get(name).text(text, lifetime);
    }

    /** The device answers, but has no value for this signal. The reason says what to fix. */
    public void bad(String name, String reason) {
        signals.get(name).bad(reason);
    }
}
