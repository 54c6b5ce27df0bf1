package io.fascia.recorder;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import io.fascia.api.signal.Signal;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.recorder.database.RecordingReader;
import io.fascia.recorder.database.Retention;
import io.fascia.recorder.database.SampleBatch;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the chosen signals, ends their intervals on the calendar, and hands the samples to the disk once a minute. */
final class SignalRecorder implements Behaviour<RecorderKind.Settings> {
    /** A batch that reaches this size is written before its minute has ended. */
    static final int LARGEST_BATCH = 20_000;

    private static final Duration WRITE_EVERY = Duration.ofMinutes(1);

    /** A calendar that jumps ahead by mistake must not delete the history, so it gets this long to be put right. */
    private static final Duration DOUBT = Duration.ofDays(1);

    private final Surroundings surroundings;
    private final SignalFollower follower;
    private final Directory<Signal> published;
    private final AtomicBoolean namesChanged = new AtomicBoolean();
    private final DiskQueue disk;
    private final Path libraryFolder;
    private final Map<String, OpenInterval> intervals = new HashMap<>();
    private final Map<String, List<RecordedSample>> batch = new HashMap<>();
    private int batchSize;
    private volatile RecorderKind.@Nullable Settings current;
    private Instant intervalEnd = Instant.MIN;
    private Instant nextWrite = Instant.MIN;
    private long trustedFrom;

    SignalRecorder(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.follower = new SignalFollower(surroundings);
        this.published = surroundings.directory(Signal.class, "signal");
        this.libraryFolder = surroundings.dataFolder().resolve("cache/sqlite");
        this.disk = new DiskQueue(surroundings, libraryFolder);
        this.trustedFrom = surroundings.time().nanos();
        // No wake: a source with 10,000 signals would cause as many searches. The next step is within a second.
        published.onChange(() -> namesChanged.set(true));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The host forgets its watches for new settings, even if they are equal.
    public Outcome step(RecorderKind.Settings settings) {
        Instant now = now();
        Optional<String> unsetClock = CalendarTypes.problemWith(now);
        if (unsetClock.isPresent()) {
            follower.followOnly(List.of());
            intervals.clear();
            namesChanged.set(true);
            return Outcome.waiting("records nothing, because " + unsetClock.get())
                    .againWithin(Duration.ofSeconds(1));
        }
        RecorderKind.Settings before = current;
        if (before != null) {
            record(before, now);
        }
        if (settings != before) {
            configure(settings, before, now);
        }
        if (namesChanged.getAndSet(false)) {
            followChosen(settings, now);
        }
        return disk.check()
                .map(Outcome::fault)
                .or(() -> follower.describeFirstMissing().map(Outcome::waiting))
                .orElseGet(() ->
                        Outcome.ok("records " + intervals.size() + (intervals.size() == 1 ? " signal" : " signals")))
                .againWithin(follower.untilDue())
                .againWithin(Duration.between(now, intervalEnd))
                .againWithin(Duration.between(now, nextWrite));
    }

    @Override
    public void stop(Departure departure) {
        RecorderKind.Settings settings = current;
        if (settings != null && !intervals.isEmpty()) {
            record(settings, now());
            endIntervals(now());
            write(settings, now());
        }
        follower.close();
        disk.close();
    }

    private void configure(RecorderKind.Settings settings, RecorderKind.@Nullable Settings before, Instant now) {
        if (before != null) {
            endIntervals(now);
        }
        // Even with no samples, so that a disk that cannot be used is reported at once.
        write(before == null ? settings : before, now);
        current = settings;
        intervalEnd = nextMultiple(now, settings.every());
        namesChanged.set(true);
        if (before == null) {
            surroundings.publish(
                    new RecordingReader(surroundings.dataFolder(), Optional.of(libraryFolder), this::unwritten),
                    List.of(SignalHistory.class));
        }
    }

    private void record(RecorderKind.Settings settings, Instant now) {
        boolean stepped = Duration.between(now, intervalEnd).abs().compareTo(settings.every()) > 0;
        if (stepped || !now.isBefore(intervalEnd)) {
            trustedFrom =
                    now.isAfter(intervalEnd.plus(DOUBT)) ? surroundings.time().nanos() + DOUBT.toNanos() : trustedFrom;
            endIntervals(intervalEnd);
            intervalEnd = nextMultiple(now, settings.every());
        }
        if (stepped || !now.isBefore(nextWrite) || batchSize >= LARGEST_BATCH) {
            // A power cut must not take the whole of an interval that is longer than a minute.
            if (settings.every().compareTo(WRITE_EVERY) > 0) {
                intervals.forEach((name, interval) -> add(name, interval.soFar(intervalEnd)));
            }
            write(settings, now);
        }
        follower.catchUp(signal -> {
            Optional.ofNullable(intervals.get(signal.name()))
                    .flatMap(interval -> interval.changed(now, settings.every()))
                    .ifPresent(sample -> add(signal.name(), sample));
            if (signal.service().isEmpty()) {
                namesChanged.set(true);
            }
        });
    }

    /** A signal whose source is only being updated is followed on. */
    private void followChosen(RecorderKind.Settings settings, Instant now) {
        Set<String> names = new HashSet<>(settings.exactNames());
        Stream.concat(
                        published.all().stream().map(Signal::name),
                        intervals.keySet().stream()
                                .filter(name -> follower.follow(name).service().isPresent()))
                .filter(settings::matches)
                .forEach(names::add);
        intervals.entrySet().stream()
                .filter(entry -> !names.contains(entry.getKey()))
                .forEach(entry -> add(entry.getKey(), entry.getValue().end(now)));
        intervals.keySet().retainAll(names);
        follower.followOnly(names);
        names.forEach(name -> intervals.computeIfAbsent(name, unused -> new OpenInterval(follower.follow(name), now)));
    }

    private void endIntervals(Instant end) {
        intervals.forEach((name, interval) -> add(name, interval.end(end)));
    }

    private synchronized void add(String name, RecordedSample sample) {
        List<RecordedSample> samples = batch.computeIfAbsent(name, unused -> new ArrayList<>());
        int last = samples.size() - 1;
        if (last >= 0 && samples.get(last).time().equals(sample.time())) {
            samples.set(last, samples.get(last).then(sample));
        } else {
            samples.add(sample);
            batchSize++;
        }
    }

    private synchronized void write(RecorderKind.Settings settings, Instant now) {
        Optional<Instant> oldest = Optional.of(now.minus(settings.keep()))
                .filter(unused -> surroundings.time().nanos() - trustedFrom >= 0);
        disk.add(new SampleBatch(settings.every(), Map.copyOf(batch)), new Retention(oldest, settings.mostBytes()));
        batch.clear();
        batchSize = 0;
        nextWrite = nextMultiple(now, WRITE_EVERY);
    }

    private synchronized List<SampleBatch> unwritten() {
        Map<String, List<RecordedSample>> copy = new HashMap<>();
        batch.forEach((name, samples) -> copy.put(name, List.copyOf(samples)));
        return Stream.concat(
                        disk.waiting().stream(),
                        Stream.of(
                                new SampleBatch(Objects.requireNonNull(current).every(), copy)))
                .toList();
    }

    private Instant now() {
        return Instant.ofEpochMilli(surroundings.time().now().toEpochMilli());
    }

    private static Instant nextMultiple(Instant now, Duration length) {
        return Instant.ofEpochMilli((Math.floorDiv(now.toEpochMilli(), length.toMillis()) + 1) * length.toMillis());
    }
}
