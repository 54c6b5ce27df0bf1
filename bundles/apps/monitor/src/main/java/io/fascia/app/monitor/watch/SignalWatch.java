package io.fascia.app.monitor.watch;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.host.Directory;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Judges signals by their rules. A change costs only the rules of its own signal, and changes are judged in the order
 * in which they came, so that a short pulse is caught and the first out is right.
 */
public final class SignalWatch {
    /** Changes pile up only while the monitor hangs. Those that are dropped are made up for by the next scan. */
    private static final int MOST_WAITING = 50_000;

    private final Directory<Signal> signals;
    private final Annunciator annunciator;
    private final Time time;
    private final Runnable wake;
    private final Queue<Change> changes = new LinkedBlockingQueue<>(MOST_WAITING);
    private final NavigableSet<Feed> delayed =
            new TreeSet<>(Comparator.comparingLong((Feed feed) -> feed.due).thenComparing(feed -> feed.name));
    private Map<String, Feed> feeds = new LinkedHashMap<>();
    private Duration grace = Duration.ZERO;
    private Optional<String> missing = Optional.empty();

    private record Change(Feed feed, Reading reading) {}

    public SignalWatch(Directory<Signal> signals, Annunciator annunciator, Time time, Runnable wake) {
        this.signals = signals;
        this.annunciator = annunciator;
        this.time = time;
        this.wake = wake;
    }

    /**
     * Replaces the rules, whose alarms the annunciator must know.
     *
     * @param awayGrace how long a signal may be away, or not yet read, before that counts as bad
     */
    public void configure(List<AlarmRule> rules, Duration awayGrace) {
        grace = awayGrace;
        Map<String, Feed> former = feeds;
        former.values().forEach(feed -> feed.rules.clear());
        feeds = new LinkedHashMap<>();
        for (AlarmRule rule : rules) {
            feeds.computeIfAbsent(
                            rule.signal(), name -> Objects.requireNonNullElse(former.remove(name), new Feed(name)))
                    .rules
                    .add(rule);
        }
        former.values().forEach(feed -> feed.subscription.close());
    }

    /** Judges the changes that have come, and the signals whose delays are up. */
    public void catchUp() {
        // Only those that are there now: a flood must not keep the lamps waiting.
        for (int left = changes.size(); left > 0; left--) {
            Change change = changes.remove();
            change.feed.waiting.decrementAndGet();
            judge(change.feed, change.reading);
        }
        long now = time.nanos();
        while (!delayed.isEmpty() && now - delayed.first().due >= 0) {
            look(Objects.requireNonNull(delayed.pollFirst()));
        }
    }

    /** Looks at every signal: one that comes, goes or merely grows stale raises no call. */
    public void scan() {
        List<String> absent = new ArrayList<>();
        for (Feed feed : feeds.values()) {
            bind(feed, signals.find(feed.name));
            if (feed.signal.isEmpty()) {
                absent.add(feed.name);
            }
            look(feed);
        }
        String others = absent.size() > 1 ? " (and " + (absent.size() - 1) + " more)" : "";
        missing = absent.stream().findFirst().map(name -> signals.describeMissing(name) + others);
    }

    public Optional<Duration> untilDue() {
        return delayed.isEmpty() ? Optional.empty() : Optional.of(Duration.ofNanos(delayed.first().due - time.nanos()));
    }

    /** Which signals the last scan did not find. */
    public Optional<String> missing() {
        return missing;
    }

    public void close() {
        feeds.values().forEach(feed -> feed.subscription.close());
    }

    private void bind(Feed feed, Optional<Signal> present) {
        if (!present.equals(feed.signal)) {
            feed.subscription.close();
            feed.signal = present;
            feed.hasBeenGood = false;
            present.ifPresent(signal -> feed.subscription = signal.onChange(() -> enqueue(feed, signal.read())));
        }
    }

    private void enqueue(Feed feed, Reading reading) {
        feed.waiting.incrementAndGet();
        if (!changes.offer(new Change(feed, reading))) {
            feed.waiting.decrementAndGet();
        }
        wake.run();
    }

    private void look(Feed feed) {
        Reading reading = feed.signal
                .map(Signal::read)
                .orElseGet(() -> Reading.bad("", time.now(), "no component provides the signal"));
        // Judged now, this reading would come before older ones, and the signal would seem to go to and fro.
        if (feed.waiting.get() == 0) {
            judge(feed, reading);
        }
    }

    private void judge(Feed feed, Reading reading) {
        feed.hasBeenGood |= reading.quality() == Quality.GOOD && feed.signal.isPresent();
        delayed.remove(feed);
        Optional<Duration> soonest = Optional.empty();
        for (AlarmRule rule : feed.rules) {
            ConditionResult finding =
                    rule.judge(reading, annunciator.isActive(rule.name()), feed.hasBeenGood ? Duration.ZERO : grace);
            Optional<Duration> left = annunciator.observe(rule.name(), finding);
            if (left.isPresent()) {
                soonest = Optional.of(Durations.shorter(left.get(), soonest.orElse(left.get())));
            }
        }
        if (soonest.isPresent()) {
            feed.due = time.nanos() + soonest.get().toNanos();
            delayed.add(feed);
        }
    }

    /** One signal's name, with the rules on it and whichever service has that name now. */
    private static final class Feed {
        final String name;
        final List<AlarmRule> rules = new ArrayList<>();
        final AtomicInteger waiting = new AtomicInteger();
        Optional<Signal> signal = Optional.empty();
        Subscription subscription = () -> {};
        boolean hasBeenGood;
        long due;

        Feed(String name) {
            this.name = name;
        }
    }
}
