package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.journal.JournalEntry;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.records.CheckedLines;
import io.fascia.kit.records.EventLog;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an annunciator's states and journal: on the disk for a restart, and in the host's notes for a swap. It is for
 * the monitor's steps, and leaves every write to another thread, so that no disk can hold up the horn.
 */
public final class AlarmStore {
    /** The first change is written at once, and those that follow within this time are written together. */
    private static final Duration BATCH = Duration.ofSeconds(1);

    private static final Duration BATCH_OF_NUISANCE = Duration.ofSeconds(30);
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration SLOW_DISK = Duration.ofSeconds(5);
    private static final Duration LOSS_SHOWN_FOR = Duration.ofMinutes(1);
    private static final Duration LONGER_THAN_ANY_SHELF = Duration.ofDays(1000);

    /** While the disk fails, the notes of a running monitor hold only this many of the unwritten events. */
    private static final int MOST_EVENTS_IN_CHECKPOINT = 2000;

    private final Surroundings surroundings;
    private final Time time;
    private final Annunciator annunciator;
    private final Executor disk;
    private final MonitorFiles files;
    private final EventLog<AlarmEvent> events;
    private final MonitorNotes notes;
    private final AtomicReference<@Nullable SavedStates> wanted = new AtomicReference<>();
    private volatile Optional<String> failure = Optional.empty();
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private Optional<Duration> batch = Optional.empty();
    private Optional<String> loss = Optional.empty();
    private SavedStates latest;
    private long lossFoundAt;
    private long writtenAt;
    private long busySince;

    /** The executor must run its tasks one at a time, in order. */
    public AlarmStore(Surroundings surroundings, Annunciator annunciator, Executor disk) {
        this.surroundings = surroundings;
        this.time = surroundings.time();
        this.annunciator = annunciator;
        this.disk = disk;
        // The name comes from a file's, but through Config Admin it could hold anything.
        String name = URLEncoder.encode(surroundings.id().name(), StandardCharsets.UTF_8);
        this.files = new MonitorFiles(surroundings.dataFolder().resolve(MonitorFiles.FOLDER_PREFIX + name));
        this.events = files.events();
        this.notes = new MonitorNotes(surroundings);
        this.latest = new SavedStates(0, time.now(), time.nanos(), false, List.of());
    }

    /** The journal, for any thread to read. */
    public EventLog<AlarmEvent> events() {
        return events;
    }

    /**
     * Carries on from a predecessor if there was one, and otherwise from the disk.
     *
     * @return the moment from which the backlog of changes goes on; empty if it does not go on from these states
     */
    public OptionalLong recall() {
        events.load();
        List<String> losses = new ArrayList<>();
        SavedStates stored = files.readStates(time, losses::add);
        Optional<SavedStates> handedOver = notes.states(time);
        notes.events().forEach(events::recall);
        handedOver.ifPresentOrElse(
                states -> annunciator.recall(states.alarms(), states.firstOutTaken(), states.nanos()),
                () -> restore(stored));
        events.expectUpTo(handedOver.orElse(stored).lastEvent());
        losses.addAll(events.takeLosses());
        report(losses);
        latest = snapshot();
        writtenAt = time.nanos() - BATCH.toNanos();
        if (!losses.isEmpty() || events.last() != stored.lastEvent()) {
            changed(false);
        }
        disk.execute(events::reserveSpareRoom);
        return handedOver.filter(states -> notes.matchBacklog()).stream()
                .mapToLong(SavedStates::nanos)
                .findFirst();
    }

    public void add(Instant when, AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by) {
        events.add(id -> new AlarmEvent(
                id,
                when.truncatedTo(ChronoUnit.MILLIS),
                type,
                alarm.name(),
                alarm.priority(),
                CheckedLines.clean(alarm.text()),
                CheckedLines.clean(detail),
                CheckedLines.clean(by)));
    }

    /** Notes that there is something to write. A nuisance alarm's changes can wait, which spares the flash. */
    public void changed(boolean nuisance) {
        batch = Optional.of(Durations.shorter(batch.orElse(BATCH_OF_NUISANCE), nuisance ? BATCH_OF_NUISANCE : BATCH));
    }

    /** Answers whether the system's time was set. The shelves on the disk, which go by it, are then written anew. */
    public boolean noticeTimeStep() {
        var saved = new ClockReading(latest.time(), latest.nanos());
        if (ClockReading.of(time).stepSince(saved).isZero() || !latest.hasShelves()) {
            return false;
        }
        changed(false);
        return true;
    }

    /** Starts a write if one is due, and otherwise answers how soon one will be. */
    public Optional<Duration> writeIfDue() {
        Optional<Duration> pause = failure.isPresent() ? Optional.of(RETRY) : batch;
        if (pause.isEmpty() || !writing.isDone()) {
            return Optional.empty();
        }
        Duration left = pause.get().minusNanos(time.nanos() - writtenAt);
        if (left.compareTo(Duration.ZERO) > 0) {
            return Optional.of(left);
        }
        write();
        return Optional.empty();
    }

    /** Starts to write all that is unwritten. The result completes when that has succeeded or failed. */
    public Future<Void> flush() {
        if (batch.isPresent() || failure.isPresent()) {
            write();
        }
        return writing;
    }

    /** Renews the notes, in case this monitor never stops in order. */
    public void checkpoint() {
        long from = Math.max(events.lastStored(), events.last() - MOST_EVENTS_IN_CHECKPOINT);
        notes.put(snapshot(), events.after(from, MOST_EVENTS_IN_CHECKPOINT));
    }

    /** Leaves all that a successor needs. */
    public void handOver() {
        notes.put(snapshot(), events.unstored());
    }

    /** Writes for the last time, and uses the spare room if the disk is full. */
    public void close() {
        SavedStates last = snapshot();
        // What is left of a shelf is the most that it gets if the calendar is wrong at the next start.
        if (last.hasShelves() || batch.isPresent() || failure.isPresent() || !writing.isDone()) {
            wanted.set(null);
            disk.execute(() -> {
                if (!store(last)) {
                    events.freeSpareRoom();
                    store(last);
                }
            });
        }
    }

    /** What is wrong with the disk, if anything. Losses that it finds go to the panel's journal too. */
    public Optional<String> trouble() {
        report(events.takeLosses());
        long now = time.nanos();
        if (!writing.isDone() && now - busySince > SLOW_DISK.toNanos()) {
            return Optional.of("a write to " + surroundings.dataFolder() + " has taken more than "
                    + Durations.format(SLOW_DISK) + "; check the disk; alarms go on, and are kept in memory");
        }
        String dropped = events.dropped() > 0 ? ", but " + events.dropped() + " old events have been dropped" : "";
        return failure.map(reason -> reason + "; alarms go on, and are kept in memory" + dropped)
                .or(() -> loss.filter(unused -> now - lossFoundAt < LOSS_SHOWN_FOR.toNanos()));
    }

    private void report(List<String> losses) {
        if (!losses.isEmpty()) {
            losses.forEach(text -> surroundings
                    .journal()
                    .record(JournalEntry.of(JournalEntry.LOST, surroundings.id().toString())
                            .because(text)));
            loss = Optional.of(String.join("; ", losses));
            lossFoundAt = time.nanos();
        }
    }

    private void restore(SavedStates states) {
        Duration age = Duration.between(states.time(), time.now());
        // A controller with no battery wakes in the past. Time cannot have run backwards, so no shelf may grow.
        if (age.isNegative() && states.hasShelves()) {
            changed(false);
        }
        Duration counted = age.isNegative() ? Duration.ZERO : Durations.shorter(age, LONGER_THAN_ANY_SHELF);
        annunciator.recall(
                states.alarms().stream()
                        .map(alarm -> alarm.afterRestart(states.time()))
                        .toList(),
                states.firstOutTaken(),
                time.nanos() - counted.toNanos());
    }

    private SavedStates snapshot() {
        return new SavedStates(
                events.last(), time.now(), time.nanos(), annunciator.isFirstOutTaken(), annunciator.save());
    }

    private void write() {
        latest = snapshot();
        writtenAt = latest.nanos();
        wanted.set(latest);
        batch = Optional.empty();
        if (writing.isDone()) {
            busySince = latest.nanos();
        }
        writing = CompletableFuture.runAsync(this::storeWanted, disk);
    }

    private void storeWanted() {
        SavedStates states = wanted.getAndSet(null);
        if (states != null && store(states)) {
            events.reserveSpareRoom();
        }
    }

    private boolean store(SavedStates states) {
        try {
            files.write(states);
            failure = Optional.empty();
        } catch (IOException unwritable) {
            failure = Optional.of(String.valueOf(unwritable.getMessage()));
        }
        return failure.isEmpty();
    }
}
