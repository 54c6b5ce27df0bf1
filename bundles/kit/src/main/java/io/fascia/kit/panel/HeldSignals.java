package io.fascia.kit.panel;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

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

    /** Takes a number, a state's text, any text for a signal that holds one, or {@code bad}. */
    synchronized void hold(String name, String value) throws RefusedException {
        if (names().contains(name)) {
            set(Objects.requireNonNull(byName.get(name)).signal(), value);
        } else {
            LiveSignal signal = copyOf(require(name));
            set(signal, value);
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

    /** A write changes the held value, and does not reach the source that it hides. */
    private static LiveSignal copyOf(Signal source) {
        var signal = new LiveSignal(source.name(), "", Time.SYSTEM);
        signal.configure(SignalSettings.of(source.read().unit(), source.description()));
        signal.acceptWrites(value -> {
            signal.good(value, UNTIL_RELEASED);
            return CompletableFuture.completedStage(WriteResult.DONE);
        });
        return signal;
    }

    private static void set(LiveSignal signal, String value) throws RefusedException {
        if (value.equals("bad")) {
            signal.bad("made bad on the simulator");
        } else if (signal.description().holdsText()) {
            signal.text(value, UNTIL_RELEASED);
        } else {
            signal.good(number(signal.description(), value), UNTIL_RELEASED);
        }
    }

    private static double number(SignalDescription description, String value) throws RefusedException {
        try {
            return Types.number().parse(value);
        } catch (InvalidValueException noNumber) {
            String states = description.states().isEmpty()
                    ? ""
                    : ", nor one of the states "
                            + Wording.oneOf(description.states().values());
            return description
                    .stateNumber(value)
                    .orElseThrow(() ->
                            new RefusedException(Wording.quote(value) + " is not a number, bad or release" + states))
                    .doubleValue();
        }
    }
}
