package io.fascia.kit.panel;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Signals that are set by hand on the simulator. Of two signals with one name and ranking the newer wins, so a held
 * signal hides its source, and a source that starts again hides the held signal.
 */
final class HeldSignals {
    private static final Duration UNTIL_RELEASED = Duration.ofDays(3650);

    private final Directory<Signal> signals;
    private final Publisher publisher;
    private final Map<String, Held> byName = new TreeMap<>();

    private record Held(LiveSignal signal, Subscription publication) {}

    HeldSignals(Directory<Signal> signals, Publisher publisher) {
        this.signals = signals;
        this.publisher = publisher;
    }

    /** Without a value, the signal is bad. */
    synchronized void hold(String name, OptionalDouble value) throws RefusedException {
        if (names().contains(name)) {
            byName.computeIfPresent(name, (unused, held) -> new Held(set(held.signal, value), held.publication));
        } else {
            LiveSignal signal = set(new LiveSignal(name, require(name).read().unit(), Time.SYSTEM), value);
            byName.put(name, new Held(signal, publisher.publish(signal, List.of(Signal.class))));
        }
    }

    synchronized void release(String name) throws RefusedException {
        require(name);
        withdraw(name);
    }

    /** The signals that are held now. */
    synchronized List<String> names() {
        List.copyOf(byName.values()).stream()
                .map(Held::signal)
                .filter(held -> signals.find(held.name()).filter(held::equals).isEmpty())
                .forEach(covered -> withdraw(covered.name()));
        return List.copyOf(byName.keySet());
    }

    private Signal require(String name) throws RefusedException {
        return signals.find(name).orElseThrow(() -> new RefusedException(signals.describeMissing(name)));
    }

    private void withdraw(String name) {
        Held held = byName.remove(name);
        if (held != null) {
            held.publication.close();
        }
    }

    private static LiveSignal set(LiveSignal signal, OptionalDouble value) {
        value.ifPresentOrElse(
                number -> signal.good(number, UNTIL_RELEASED), () -> signal.bad("made bad on the simulator"));
        return signal;
    }
}
