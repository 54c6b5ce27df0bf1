package io.fascia.kit.signal;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.Surroundings;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The signals of one source. Each keeps its listeners for as long as its name is defined, and its value through edits
 * and updates. {@link #define} and {@link #handOver} are for the component's steps; the rest is for any thread.
 */
public final class PublishedSignals {
    private final Surroundings surroundings;
    private final Map<String, LiveSignal> signals = new ConcurrentHashMap<>();
    private final Map<String, Publication> publications = new HashMap<>();
    private final ExpiryTimer expiry;
    private boolean defined;

    private record Publication(String origin, Subscription service) {}

    public PublishedSignals(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.expiry = new ExpiryTimer(signals.values(), surroundings.timers(), surroundings.time());
    }

    /** Publishes the signals that are new, withdraws those that have gone, and gives the others their settings. */
    public void define(List<SignalDefinition> definitions) {
        define(definitions, signal -> {});
    }

    /** As the other, and lets the source prepare each new signal before anybody can see it. */
    public void define(List<SignalDefinition> definitions, Consumer<LiveSignal> prepare) {
        Set<String> gone = new HashSet<>(signals.keySet());
        definitions.forEach(definition -> gone.remove(definition.name()));
        gone.forEach(this::withdraw);
        var notes = new SignalNotes(surroundings);
        defined = true;
        for (SignalDefinition definition : definitions) {
            Publication known = publications.get(definition.name());
            if (known == null) {
                publish(definition, notes, prepare);
            } else {
                change(definition, known);
            }
        }
    }

    /** The signal must be defined. */
    public LiveSignal get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("no signal is defined as " + name));
    }

    public Optional<LiveSignal> find(String name) {
        return Optional.ofNullable(signals.get(name));
    }

    /** In no order. */
    public Collection<LiveSignal> all() {
        return Collections.unmodifiableCollection(signals.values());
    }

    /** Call it when the component stops. It leaves the values for a successor, and ends timers and writes. */
    public void handOver() {
        expiry.close();
        signals.values().forEach(LiveSignal::refuseWrites);
        if (defined) {
            SignalNotes.leave(
                    surroundings,
                    publications.entrySet().stream()
                            .map(entry -> new SignalNotes.Note(
                                    entry.getKey(),
                                    Optional.of(entry.getValue().origin()),
                                    get(entry.getKey()).handOver())));
        }
    }

    private void publish(SignalDefinition definition, SignalNotes notes, Consumer<LiveSignal> prepare) {
        String origin = originOf(definition);
        var signal = new LiveSignal(definition.name(), definition.settings(), surroundings.time(), expiry::lookBy);
        signals.put(signal.name(), signal);
        notes.valueOf(signal.name(), origin).ifPresent(signal::resume);
        prepare.accept(signal);
        publications.put(signal.name(), new Publication(origin, surroundings.publish(signal, List.of(Signal.class))));
    }

    private void change(SignalDefinition definition, Publication known) {
        LiveSignal signal = get(definition.name());
        signal.configure(definition.settings());
        String origin = originOf(definition);
        if (!origin.equals(known.origin())) {
            signal.forget();
            publications.put(signal.name(), new Publication(origin, known.service()));
        }
    }

    private void withdraw(String name) {
        Objects.requireNonNull(signals.remove(name)).refuseWrites();
        Objects.requireNonNull(publications.remove(name)).service().close();
    }

    /** A number must not stay in a signal that is now a text, nor the other way round. */
    private static String originOf(SignalDefinition definition) {
        return definition.settings().description().holdsText() ? "text " + definition.origin() : definition.origin();
    }
}
