package io.fascia.web.live;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import io.fascia.web.http.EventStream;
import io.fascia.web.http.StreamEvent;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Looks at the panel on a thread of its own, once for all viewers, and only while there are any. No driver ever calls
 * into it, so no viewer can hold a display up.
 */
public final class LiveFeed implements AutoCloseable {
    public static final int MOST_VIEWERS = 64;

    /** Of events that are out of date, and that slow viewers are still reading. */
    static final int MOST_OLD_BYTES = 8 * 1024 * 1024;

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration TURN = Duration.ofMillis(25);
    private static final Duration LONGEST_REST = Duration.ofMillis(500);
    private static final Duration BEAT = Duration.ofSeconds(1);

    /** On a slow controller it looks less often, resting this many times as long as it worked. */
    private static final int REST_PER_WORK = 4;

    private final List<FeedTopic> topics;
    private final Scheduler scheduler;
    private final Time time;
    private final List<EventStream> viewers = new CopyOnWriteArrayList<>();
    private boolean turning;
    private boolean closed;
    private boolean failing;

    /**
     * Comes last, and so says that all before it is up to date.
     *
     * @param steady milliseconds on a clock that is never set, from which a viewer can tell that it lags
     */
    private record Beat(String time, long steady) {}

    public LiveFeed(List<FeedTopic> topics, Scheduler scheduler, Time time) {
        FeedTopic beat = FeedTopic.every(
                BEAT,
                "beat",
                () -> new Beat(
                        time.now().truncatedTo(ChronoUnit.MILLIS).toString(),
                        Duration.ofNanos(time.nanos()).toMillis()));
        this.topics = Stream.concat(topics.stream(), Stream.of(beat)).toList();
        this.scheduler = scheduler;
        this.time = time;
    }

    public int viewers() {
        return (int) viewers.stream().filter(EventStream::isOpen).count();
    }

    /** A viewer for whom there is no room is closed. */
    public synchronized void add(EventStream viewer) {
        if (closed || viewers() >= MOST_VIEWERS) {
            viewer.close();
            return;
        }
        viewers.add(viewer);
        if (!turning) {
            turning = true;
            scheduler.after(Duration.ZERO, this::turn);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        viewers.forEach(EventStream::close);
    }

    private void turn() {
        long began = time.nanos();
        try {
            Map<String, StreamEvent> events = new LinkedHashMap<>();
            topics.forEach(topic -> topic.addTo(events, began));
            viewers.forEach(viewer -> viewer.offer(events));
            dropSlowestViewers(events.values());
            failing = false;
        } catch (RuntimeException | LinkageError defect) {
            // No beat goes out, so the pages say that they are not live.
            if (!failing) {
                LOG.log(Level.ERROR, "web: the panel cannot be looked at, as a bundle has a defect", defect);
            }
            failing = true;
        } finally {
            planNextTurn(Duration.ofNanos(time.nanos() - began));
        }
    }

    /** Each slow viewer can keep another version of a long list in memory. A page that is dropped connects again. */
    private void dropSlowestViewers(Collection<StreamEvent> current) {
        Map<StreamEvent, List<EventStream>> readers =
                new TreeMap<>(Comparator.comparing(StreamEvent::number).reversed());
        for (EventStream viewer : viewers) {
            viewer.unfinished()
                    .filter(event -> !current.contains(event))
                    .ifPresent(event -> readers.computeIfAbsent(event, unused -> new ArrayList<>())
                            .add(viewer));
        }
        long kept = 0;
        for (Map.Entry<StreamEvent, List<EventStream>> old : readers.entrySet()) {
            kept += old.getKey().size();
            if (kept > MOST_OLD_BYTES) {
                old.getValue().forEach(EventStream::close);
            }
        }
    }

    private synchronized void planNextTurn(Duration worked) {
        viewers.removeIf(viewer -> !viewer.isOpen());
        turning = !viewers.isEmpty();
        if (turning) {
            Duration rest = Durations.shorter(worked.multipliedBy(REST_PER_WORK), LONGEST_REST);
            scheduler.after(rest.compareTo(TURN) > 0 ? rest : TURN, this::turn);
        }
    }
}
