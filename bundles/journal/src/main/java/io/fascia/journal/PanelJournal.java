package io.fascia.journal;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.display.Layered;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelEvent;
import io.fascia.api.journal.PanelHistory;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.records.EventLog;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Takes entries from the core's backlog, numbers them and stores them. Only the scheduler's thread uses the disk. */
final class PanelJournal implements PanelHistory {
    static final int SIZE = 10_000;

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final ComponentId ID = new ComponentId(NAME, NAME);
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration LOSS_SHOWN_FOR = Duration.ofMinutes(1);

    private final JournalBacklog backlog;
    private final Time time;
    private final Scheduler scheduler;
    private final EventLog<PanelEvent> log;
    private final ClockWatch clock;
    private final CoverWatch covers;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Optional<String> failure = Optional.empty();
    private volatile Optional<String> loss = Optional.empty();
    private volatile long lossFoundAt;
    private Subscription listening = () -> {};
    private Subscription timer = () -> {};
    private long failedAt;

    PanelJournal(JournalBacklog backlog, Path folder, Time time, Scheduler scheduler, Supplier<List<Layered>> devices) {
        this.backlog = backlog;
        this.time = time;
        this.scheduler = scheduler;
        this.log = new EventLog<>(folder, new PanelEventFormat(), SIZE);
        this.clock = new ClockWatch(time);
        this.covers = new CoverWatch(backlog, devices);
    }

    /** Reads the disk, and begins to take entries. For the scheduler's thread. */
    void start(String version) {
        log.load();
        if (backlog.claimStart()) {
            Optional<PanelEvent> previous =
                    log.after(log.last() - 1, 1).stream().findFirst();
            log.expectUpTo(0);
            recordStart(previous, version);
        } else {
            covers.adopt();
            takeEntries();
            log.expectUpTo(0);
        }
        listening = backlog.onRecord(this::takeEntries);
        tick();
    }

    /** Stores what it can, and leaves the rest to a successor. For the scheduler's thread. */
    void stop(boolean runtimeStops) {
        timer.close();
        if (runtimeStops) {
            backlog.record(JournalEntry.of(JournalEntry.STOPPED, JournalEntry.RUNTIME));
        }
        listening.close();
        takeEntries();
        store();
        if (failure.isPresent() && runtimeStops) {
            log.freeSpareRoom();
            store();
        }
        backlog.putBack(log.unstored().stream()
                .map(event -> new JournalBacklog.Recorded(event.time(), event.entry()))
                .toList());
    }

    /** Empty while all is well: the journal has no file in {@code config}, so it is listed only when it needs care. */
    Optional<Status> status() {
        String dropped = log.dropped() > 0 ? ", and " + log.dropped() + " have been dropped" : "";
        return failure.map(reason -> reason + "; events are kept in memory" + dropped)
                .or(() -> loss.filter(unused -> time.nanos() - lossFoundAt < LOSS_SHOWN_FOR.toNanos()))
                .map(reason -> new Status(ID, State.FAULT, reason));
    }

    @Override
    public List<PanelEvent> eventsAfter(long id, int most) {
        return log.after(id, most);
    }

    @Override
    public long lastEvent() {
        return log.last();
    }

    @Override
    public long lastStoredEvent() {
        return log.lastStored();
    }

    @Override
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void recordStart(Optional<PanelEvent> previous, String version) {
        List<JournalBacklog.Recorded> early = backlog.take();
        Instant began = early.isEmpty() ? time.now() : early.get(0).time();
        String detail = "version " + version;
        if (previous.isPresent() && isOrderlyStop(previous.get().entry())) {
            Duration pause = Duration.between(previous.get().time(), began).truncatedTo(ChronoUnit.SECONDS);
            detail += pause.isNegative()
                    ? "; the time is earlier than at the last stop, so it may be wrong"
                    : "; it was stopped for " + Durations.format(pause);
        } else if (previous.isPresent()) {
            add(
                    began,
                    JournalEntry.of(JournalEntry.KILLED, JournalEntry.RUNTIME)
                            .because(
                                    "the last run has no orderly stop on record: it was killed, lost power or could not write;"
                                            + " no signal was watched from then until now"));
        }
        add(began, JournalEntry.of(JournalEntry.STARTED, JournalEntry.RUNTIME).because(detail));
        backlog.putBack(early);
    }

    private static boolean isOrderlyStop(JournalEntry entry) {
        return entry.event().equals(JournalEntry.STOPPED) && entry.subject().equals(JournalEntry.RUNTIME);
    }

    /** Runs on whichever thread records, so that an event can be read at once, whatever the disk does. */
    private void takeEntries() {
        synchronized (this) {
            long before = log.last();
            clock.look().ifPresent(step -> add(step.time(), step.entry()));
            backlog.take().forEach(recorded -> add(recorded.time(), recorded.entry()));
            if (log.last() == before) {
                return;
            }
        }
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException defect) {
                LOG.log(Level.WARNING, "A listener to the journal failed", defect);
            }
        }
    }

    private void add(Instant when, JournalEntry entry) {
        log.add(id -> PanelEventFormat.asStored(id, when, entry));
    }

    private void tick() {
        timer = scheduler.after(TICK, this::tick);
        takeEntries();
        covers.look();
        reportLosses();
        if (failure.isEmpty() ? log.last() != log.lastStored() : time.nanos() - failedAt >= RETRY.toNanos()) {
            store();
            if (failure.isEmpty()) {
                log.reserveSpareRoom();
            }
        }
    }

    private void reportLosses() {
        List<String> losses = new ArrayList<>(log.takeLosses());
        long dropped = backlog.takeDropped();
        if (dropped > 0) {
            losses.add(dropped + " events were dropped while the journal's bundle was not running");
        }
        losses.forEach(
                text -> backlog.record(JournalEntry.of(JournalEntry.LOST, NAME).because(text)));
        if (!losses.isEmpty()) {
            lossFoundAt = time.nanos();
            loss = Optional.of(String.join("; ", losses));
        }
    }

    private void store() {
        try {
            log.store();
            failure = Optional.empty();
        } catch (IOException unwritable) {
            if (failure.isEmpty()) {
                LOG.log(Level.WARNING, ID + ": fault: " + unwritable.getMessage());
            }
            failedAt = time.nanos();
            failure = Optional.of(String.valueOf(unwritable.getMessage()));
        }
    }
}
