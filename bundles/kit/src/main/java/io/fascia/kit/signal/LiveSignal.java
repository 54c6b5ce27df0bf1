package io.fascia.kit.signal;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Time;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A signal that a source feeds, from any thread. A good value has a lifetime on the steady clock and is stale after it,
 * so a source that hangs or stops leaves no live-looking number. Those of {@link PublishedSignals} also call their
 * listeners at that moment.
 */
public final class LiveSignal implements Signal {
    private static final System.Logger LOG = System.getLogger(LiveSignal.class.getName());

    private final String name;
    private final Time time;
    private final LongConsumer deadlines;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile SignalSettings settings;
    private volatile HeldValue held;
    private volatile @Nullable SignalWriter writer;
    private volatile boolean local;

    /** Starts out stale. */
    public LiveSignal(String name, String unit, Time time) {
        this(name, SignalSettings.PLAIN.withUnit(unit), time, deadline -> {});
    }

    /** The consumer is told by when each good value needs a call of {@link #expire}. */
    LiveSignal(String name, SignalSettings settings, Time time, LongConsumer deadlines) {
        this.name = name;
        this.settings = settings;
        this.time = time;
        this.deadlines = deadlines;
        this.held = new HeldValue(Observation.of(unread(), SignalDescription.PLAIN), 0, Duration.ZERO);
    }

    /** Reports what the source gave, to be scaled and checked. It turns stale unless another follows in time. */
    public void raw(Number raw, Duration lifetime) {
        report(settings.reading(raw, time.now()), lifetime);
    }

    /** Reports a value as it is. It turns stale unless another follows in time. NaN and infinity are bad. */
    public void good(double value, Duration lifetime) {
        report(Reading.of(value, unit(), time.now()), lifetime);
    }

    /** Reports a text. Control characters are made visible, so that it is safe to print. */
    public void text(String text, Duration lifetime) {
        report(Observation.ofText(Wording.printable(text), time.now()), lifetime);
    }

    public void bad(String reason) {
        report(Reading.bad(unit(), time.now(), reason), Duration.ZERO);
    }

    public void stale(String reason) {
        report(Reading.stale(unit(), time.now(), reason), Duration.ZERO);
    }

    /** Reports a reading with a unit and a time of its own. The lifetime matters only to a good one. */
    public void report(Reading reading, Duration lifetime) {
        report(Observation.of(reading, SignalDescription.PLAIN), lifetime);
    }

    /** As for a reading. A number gets its text from the signal's states. */
    public void report(Observation observation, Duration lifetime) {
        report(observation, lifetime, time.nanos());
    }

    /** For many values that came together, so that the steady clock is read only once. */
    public void report(Observation observation, Duration lifetime, long now) {
        var next = new HeldValue(observation, now, lifetime);
        HeldValue before;
        synchronized (this) {
            before = held;
            held = next;
        }
        if (observation.isGood()) {
            deadlines.accept(next.deadline());
        }
        if (!listeners.isEmpty() && (before.hasExpiredAt(now) || differ(before.observation(), observation))) {
            tellListeners();
        }
    }

    public SignalSettings settings() {
        return settings;
    }

    /** Takes new settings for the values to come. The value in hand stays. */
    public void configure(SignalSettings next) {
        SignalSettings before = settings;
        settings = next;
        if (!before.description().equals(next.description())) {
            tellListeners();
        }
    }

    /** From now on, the writes that the settings allow go to this writer. */
    public void acceptWrites(SignalWriter next) {
        writer = next;
    }

    /** As {@link #acceptWrites}, for a value that lives in this panel and on no device. */
    public void acceptLocalWrites(SignalWriter next) {
        local = true;
        acceptWrites(next);
    }

    @Override
    public boolean isLocal() {
        return local;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Reading read() {
        return held.at(time.nanos()).asReading();
    }

    @Override
    public Observation observe() {
        Observation now = held.at(time.nanos());
        SignalDescription description = description();
        return now.value().isEmpty() || description.states().isEmpty()
                ? now
                : Observation.of(now.asReading(), description);
    }

    @Override
    public SignalDescription description() {
        return settings.description();
    }

    @Override
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public CompletionStage<WriteResult> write(double value) {
        SignalWriter target = writer;
        Optional<String> objection = settings.objectionToWriting(value);
        if (objection.isPresent() || target == null) {
            return CompletableFuture.completedStage(
                    WriteResult.refused(name + " " + objection.orElse("has no source that takes writes now")));
        }
        return CompletableFuture.completedStage(value)
                .thenCompose(target::write)
                .exceptionally(defect -> WriteResult.unknown("the source of " + name + " failed (" + defect + ")"));
    }

    /** The last report as a note for a successor in the same JVM, which passes it to {@link #resume}. */
    public String handOver() {
        return held.toNote();
    }

    /** Carries on from a predecessor's note, before being published. The value keeps its age. */
    public void resume(String note) {
        HeldValue resumed = HeldValue.fromNote(note);
        held = resumed;
        deadlines.accept(resumed.deadline());
    }

    /** Drops the value, which came from elsewhere than the next will. */
    void forget() {
        report(unread(), Duration.ZERO);
    }

    void refuseWrites() {
        writer = null;
    }

    /** Tells the listeners if the value has just grown stale. Gives its deadline if it is still good. */
    OptionalLong expire() {
        synchronized (this) {
            long now = time.nanos();
            if (!held.hasExpiredAt(now)) {
                return held.observation().isGood() ? OptionalLong.of(held.deadline()) : OptionalLong.empty();
            }
            held = new HeldValue(held.at(now), now, Duration.ZERO);
        }
        tellListeners();
        return OptionalLong.empty();
    }

    private Reading unread() {
        return Reading.stale(settings.unit(), time.now(), "has not been read yet");
    }

    /** Where the settings give none, the source's own unit stays. */
    private String unit() {
        String given = settings.unit();
        return given.isEmpty() ? held.observation().unit() : given;
    }

    private static boolean differ(Observation one, Observation other) {
        return one.quality() != other.quality()
                || !one.value().equals(other.value())
                || !one.text().equals(other.text())
                || !one.unit().equals(other.unit());
    }

    private void tellListeners() {
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException defect) {
                LOG.log(Level.WARNING, "A listener to signal " + Wording.quote(name) + " failed", defect);
            }
        }
    }
}
