package io.fascia.input.writes;

import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalFormat;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Finds a signal, applies its limits, sends a value to it, and records that. For any thread. */
public final class SignalSender {
    /** A source ends each write well before this. One that does not must not keep its caller for ever. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Directory<Signal> signals;
    private final Journal journal;
    private final boolean reachesDevices;

    /** Without {@code reachesDevices}, only {@linkplain Signal#isLocal local} signals are written. */
    public SignalSender(ServiceIndex services, Journal journal, boolean reachesDevices) {
        this.signals = services.directory(Signal.class, "signal");
        this.journal = journal;
        this.reachesDevices = reachesDevices;
    }

    Optional<Signal> find(String name) {
        return signals.find(name);
    }

    boolean reachesDevices() {
        return reachesDevices;
    }

    boolean hasWritableDevices() {
        return signals.all().stream()
                .anyMatch(signal ->
                        !signal.isLocal() && signal.description().writeLimits().isPresent());
    }

    /** Why one of these values cannot be written now. */
    Optional<String> objection(String name, double... values) {
        Optional<Signal> signal = find(name);
        return signal.isEmpty() ? Optional.of(signals.describeMissing(name)) : objection(signal.get(), values);
    }

    CompletionStage<WriteResult> send(String name, double value) {
        Optional<Signal> signal = find(name);
        Optional<String> objection =
                signal.isEmpty() ? Optional.of(signals.describeMissing(name)) : objection(signal.get(), value);
        if (objection.isPresent()) {
            return CompletableFuture.completedStage(WriteResult.refused(objection.get()));
        }
        return CompletableFuture.completedFuture(value)
                .thenCompose(signal.orElseThrow()::write)
                .completeOnTimeout(
                        WriteResult.unknown("its source did not say how the write ended"),
                        PATIENCE.toSeconds(),
                        TimeUnit.SECONDS)
                .exceptionally(defect -> WriteResult.unknown("its source failed (" + defect + ")"));
    }

    /** The value as a person reads it: the state's text, or the number. */
    String describe(String name, double value) {
        return find(name)
                .flatMap(signal -> signal.description().stateText(value))
                .orElseGet(() -> SignalFormat.number(value));
    }

    /** Empty if it has no good value. */
    String describePresent(String name) {
        OptionalDouble value = find(name).map(signal -> signal.read().value()).orElse(OptionalDouble.empty());
        return value.isPresent() ? describe(name, value.getAsDouble()) : "";
    }

    void record(String name, String old, String wanted, String by, WriteResult result) {
        String outcome = Types.label(result.ending());
        journal.record(JournalEntry.of(JournalEntry.WRITTEN, name)
                .because((old.isEmpty() ? "no value" : old) + " -> " + wanted + ": "
                        + (result.ending() == WriteResult.Ending.UNKNOWN ? "outcome " : "") + outcome
                        + (result.isDone() ? "" : ": " + result.reason()))
                .by(by)
                .with("signal", name)
                .with("old", old)
                .with("new", wanted)
                .with("outcome", outcome));
    }

    void recordLoss(String what) {
        journal.record(JournalEntry.of(JournalEntry.LOST, SignalWrites.NAME).because(what));
    }

    private Optional<String> objection(Signal signal, double... values) {
        String name = Wording.quote(signal.name());
        return WriteTarget.objection(signal.description(), values)
                .map(objection -> name + " " + objection)
                .or(
                        () -> reachesDevices || signal.isLocal()
                                ? Optional.empty()
                                : Optional.of(
                                        name
                                                + " is on a real device, and this panel is simulated; to write to it, start with fascia run --simulate --allow-writes"));
    }
}
