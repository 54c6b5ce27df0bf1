package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.SavedAlarm;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
    private static final Duration DAMAGE_SHOWN_FOR = Duration.ofMinutes(1);
    private static final Duration TIME_STEP = Duration.ofSeconds(2);
    private static final Duration LONGER_THAN_ANY_SHELF = Duration.ofDays(1000);
    private static final int NOTES_VERSION = 1;
    private static final String STATES_NOTE = "states";
    private static final String EVENTS_NOTE = "events";

    private final Surroundings surroundings;
    private final HandOver notes;
    private final Time time;
    private final AlarmJournal journal;
    private final Annunciator annunciator;
    private final Executor disk;
    private final MonitorFiles archive;
    private final AtomicReference<@Nullable SavedStates> wanted = new AtomicReference<>();
    private volatile Optional<String> failure = Optional.empty();
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private Optional<Duration> batch = Optional.empty();
    private Optional<String> damage = Optional.empty();
    private SavedStates latest;
    private long startedAt;
    private long writtenAt;
    private long busySince;

    /** The executor must run its tasks one at a time, in order. */
    public AlarmStore(Surroundings surroundings, AlarmJournal journal, Annunciator annunciator, Executor disk) {
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.time = surroundings.time();
        this.journal = journal;
        this.annunciator = annunciator;
        this.disk = disk;
        // The name comes from a file's, but through Config Admin it could hold anything.
        String name = URLEncoder.encode(surroundings.id().name(), StandardCharsets.UTF_8);
        this.archive = new MonitorFiles(surroundings.dataFolder().resolve("monitor-" + name));
        this.latest = new SavedStates(0, time.now(), time.nanos(), List.of());
    }

    /** Carries on from a predecessor if there was one, and otherwise from the disk. */
    public void recall() {
        startedAt = time.nanos();
        journal.recall(archive.readEvents());
        journal.storedUpTo(journal.last());
        Optional<SavedStates> stored = archive.readStates();
        damage = archive.damage();

        Optional<SavedStates> handedOver = notes.take(STATES_NOTE).flatMap(SavedStates::read);
        journal.recall(AlarmJournal.read(notes.take(EVENTS_NOTE).orElse("")));
        handedOver.ifPresentOrElse(this::takeOver, () -> stored.ifPresent(this::restore));
        handedOver.or(() -> stored).ifPresent(snapshot -> journal.skipTo(snapshot.lastEvent()));
        latest = snapshot();
        writtenAt = startedAt - BATCH.toNanos();
        if (damage.isPresent()
                || journal.last() != stored.map(SavedStates::lastEvent).orElse(0L)) {
            changed(false);
        }
    }

    /** Notes that there is something to write. A nuisance alarm's changes can wait, which spares the flash. */
    public void changed(boolean nuisance) {
        batch = Optional.of(Durations.shorter(batch.orElse(BATCH_OF_NUISANCE), nuisance ? BATCH_OF_NUISANCE : BATCH));
    }

    /** Answers whether the system's time was set. The shelves on the disk, which go by it, are then written anew. */
    public boolean noticeTimeStep() {
        Instant expected = latest.time().plusNanos(time.nanos() - latest.nanos());
        if (Duration.between(expected, time.now()).abs().compareTo(TIME_STEP) < 0 || !latest.hasShelves()) {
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

    /** Leaves all that a successor needs. */
    public void handOver() {
        SavedStates last = snapshot();
        notes.put(STATES_NOTE, last.write());
        notes.put(EVENTS_NOTE, AlarmJournal.write(journal.unstored()));
        // What is left of a shelf is the most that it gets if the calendar is wrong at the next start.
        if (last.hasShelves() || batch.isPresent() || failure.isPresent()) {
            write();
        }
    }

    /** What is wrong with the disk, if anything. */
    public Optional<String> trouble() {
        long now = time.nanos();
        if (!writing.isDone() && now - busySince > SLOW_DISK.toNanos()) {
            return Optional.of("a write to " + surroundings.dataFolder() + " has taken more than "
                    + Durations.format(SLOW_DISK) + "; check the disk; alarms go on, and are kept in memory");
        }
        return failure.map(reason -> reason + "; alarms go on, and are kept in memory")
                .or(() -> damage.filter(unused -> now - startedAt < DAMAGE_SHOWN_FOR.toNanos()));
    }

    private void takeOver(SavedStates snapshot) {
        annunciator.recall(snapshot.memories(), Duration.ofNanos(time.nanos() - snapshot.nanos()));
    }

    private void restore(SavedStates snapshot) {
        Duration age = Duration.between(snapshot.time(), time.now());
        // A controller with no battery wakes in the past. Time cannot have run backwards, so no shelf may grow.
        if (age.isNegative() && snapshot.hasShelves()) {
            changed(false);
        }
        annunciator.recall(
                snapshot.memories().stream().map(SavedAlarm::withoutDelay).toList(),
                age.isNegative() ? Duration.ZERO : Durations.shorter(age, LONGER_THAN_ANY_SHELF));
    }

    private SavedStates snapshot() {
        return new SavedStates(journal.last(), time.now(), time.nanos(), annunciator.memories());
    }

    private void write() {
        latest = snapshot();
        writtenAt = latest.nanos();
        wanted.set(latest);
        batch = Optional.empty();
        if (writing.isDone()) {
            busySince = latest.nanos();
        }
        writing = CompletableFuture.runAsync(this::store, disk);
    }

    /** The journal goes first: cut short here, a write repeats an alarm at worst, and loses none of its events. */
    private void store() {
        SavedStates snapshot = wanted.getAndSet(null);
        if (snapshot == null) {
            return;
        }
        try {
            archive.setUnreadableAside();
            List<AlarmEvent> events = journal.unstored();
            if (!events.isEmpty()) {
                archive.append(events, journal.size());
                journal.storedUpTo(events.get(events.size() - 1).id());
            }
            archive.write(snapshot);
            failure = Optional.empty();
        } catch (IOException unwritable) {
            failure = Optional.of(String.valueOf(unwritable.getMessage()));
        }
    }
}
