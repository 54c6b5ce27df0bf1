package io.fascia.kit.watch;

import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Calls a listener when a folder's files have changed and settled. It goes by change events where there are any, and
 * polls besides. The listener is also called when nothing has changed, so it has to compare for itself.
 */
public final class Watcher implements AutoCloseable {
    /** How long a file must stay the same before it counts as written. */
    static final Duration SETTLE_TIME = Duration.ofMillis(80);

    private static final Duration POLL = Duration.ofSeconds(1);
    /** The events of one save come in a burst, which one look serves. */
    private static final Duration BURST = Duration.ofMillis(3);
    /** Files that are saved together are reported together, but one that never rests holds the others up no longer. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    /** FAT keeps times to two seconds, within which a second edit of the same size leaves no trace. */
    private static final Duration COARSEST_FILE_TIME = Duration.ofMillis(2100);

    private final Path folder;
    private final Predicate<String> names;
    private final Scheduler scheduler;
    private final Time time;
    private final Consumer<Snapshot> listener;
    private final Sightings sightings;
    private final AtomicBoolean eventCame = new AtomicBoolean();
    private Optional<ChangeEvents> events = Optional.empty();
    private Subscription nextLook = () -> {};
    private Subscription secondLook = () -> {};
    private OptionalLong owedSince = OptionalLong.empty();
    private long lastChange;
    private boolean running;

    /**
     * The folder need not exist, and may be replaced or be a link.
     *
     * @param names which of its entries matter
     */
    public Watcher(Path folder, Predicate<String> names, Scheduler scheduler, Time time, Consumer<Snapshot> listener) {
        this.folder = folder;
        this.names = names;
        this.scheduler = scheduler;
        this.time = time;
        this.listener = listener;
        this.sightings = new Sightings(folder, names, time);
    }

    /** Calls the listener for the first time, on this thread. Later calls come through the scheduler. */
    public synchronized void start() {
        running = true;
        events = ChangeEvents.open(folder, names, this::onEvent);
        sightings.refresh();
        lastChange = time.nanos() - SETTLE_TIME.toNanos();
        owe();
        planSecondLook();
        tellIfDue();
    }

    /** Has the listener called soon, whether or not a file has changed. Never blocks. */
    public void poke() {
        scheduler.after(Duration.ZERO, this::lookAndTell);
    }

    /** Waits for a call of the listener that is under way. */
    @Override
    public synchronized void close() {
        running = false;
        nextLook.close();
        secondLook.close();
        events.ifPresent(ChangeEvents::close);
    }

    private void onEvent() {
        if (!eventCame.getAndSet(true)) {
            scheduler.after(BURST, this::look);
        }
    }

    private synchronized void lookAndTell() {
        owe();
        look();
    }

    private synchronized void look() {
        if (!running) {
            return;
        }
        boolean announced = eventCame.getAndSet(false);
        if (sightings.refresh() || announced) {
            noteChange();
        }
        tellIfDue();
    }

    private void tellIfDue() {
        try {
            boolean quiet = untilQuiet().isZero();
            if (owedSince.isPresent() && (quiet || time.nanos() - owedSince.getAsLong() >= PATIENCE.toNanos())) {
                owedSince = OptionalLong.empty();
                if (!sightings.showTo(listener) || !quiet) {
                    noteChange();
                }
                events.ifPresent(source -> source.follow(folder, sightings.watched()));
            }
        } finally {
            nextLook.close();
            nextLook = scheduler.after(owedSince.isPresent() ? untilQuiet() : POLL, this::look);
        }
    }

    private void noteChange() {
        lastChange = time.nanos();
        owe();
        planSecondLook();
    }

    private void owe() {
        if (owedSince.isEmpty()) {
            owedSince = OptionalLong.of(time.nanos());
        }
    }

    private void planSecondLook() {
        secondLook.close();
        secondLook = scheduler.after(COARSEST_FILE_TIME, this::lookAndTell);
    }

    private Duration untilQuiet() {
        return Duration.ofNanos(Math.max(0, lastChange + SETTLE_TIME.toNanos() - time.nanos()));
    }
}
