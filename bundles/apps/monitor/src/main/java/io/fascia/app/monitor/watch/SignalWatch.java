package io.fascia.app.monitor.watch;

import io.fascia.api.signal.Signal;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ReplayTime;
import io.fascia.kit.backlog.SignalBacklog;
import io.fascia.kit.backlog.SignalChange;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plays the changes of the list's signals from the core's backlog. They are judged in the order and at the time at which
 * they came, so a short pulse is caught and the first out is right, even if the monitor was away when they came.
 */
public final class SignalWatch {
    private final Surroundings surroundings;
    private final Annunciator annunciator;
    private final ReplayTime time;
    private final SignalBacklog.Reader backlog;
    private final Directory<Signal> directory;
    private final Map<String, WatchedSignal> signals = new LinkedHashMap<>();
    private final SuppressInputs inputs;
    private final RowJudge rows;
    private final BadSignalWatch badSignals;
    private final GapWatch gaps;
    private long dropped;

    public SignalWatch(Surroundings surroundings, Annunciator annunciator, PanelWatch panel, ReplayTime time) {
        this.surroundings = surroundings;
        this.annunciator = annunciator;
        this.time = time;
        backlog = surroundings.signalBacklog().open(surroundings::wake);
        directory = surroundings.directory(Signal.class, "signal");
        inputs = new SuppressInputs(surroundings, annunciator, time, this::signal);
        rows = new RowJudge(annunciator, time, this::signal, inputs);
        badSignals = new BadSignalWatch(annunciator, panel, time, surroundings.signalBacklog()::lastSourceOf);
        gaps = new GapWatch(surroundings.journal(), surroundings.id());
    }

    /**
     * Defines the alarms of these rows and of their signals, and answers their names. Call {@link #resume}, {@link
     * #begin} or {@link #judgeAll} next.
     *
     * @param grace how long a signal may be away, or not yet read, before that counts as bad
     */
    public Set<String> configure(List<AlarmRule> rules, Duration grace, OptionalInt builtInLamp, ZoneId zone) {
        inputs.setZone(zone);
        rows.configure(rules, grace);
        Set<String> alarms = new HashSet<>(badSignals.configure(rules, grace, builtInLamp));
        rules.forEach(rule -> alarms.add(rule.name()));
        follow();
        return alarms;
    }

    /** The rows that an edit has taken out a moment ago. */
    public List<AlarmRule> justRemoved() {
        return rows.justRemoved();
    }

    /** Goes on from the signals as they were when a predecessor saved the alarms' states, at this moment. */
    public void resume(long savedAt) {
        time.rewindTo(savedAt);
        rows.resume();
        backlog.saved().forEach(change -> signal(change.name()).accept(change));
        judgeAll();
    }

    /** Starts from the signals as they are now. Of several alarms that are found active, nobody knows the first. */
    public void begin() {
        Stream.concat(backlog.saved().stream(), backlog.read().stream())
                .forEach(change -> signal(change.name()).accept(change));
        backlog.takeDropped();
        time.holdAt(surroundings.time().nanos());
        rows.begin();
        judgeAll();
    }

    public void judgeAll() {
        time.hold();
        try {
            rows.judgeAll();
            signals.values().forEach(badSignals::changed);
        } finally {
            time.release();
        }
    }

    /** Judges the changes that have come, and the delays that are up. */
    public void catchUp() {
        long now = surroundings.time().nanos();
        try {
            // Only those that are there now: a flood must not keep the lamps waiting.
            for (SignalChange change : backlog.read()) {
                runDelaysUntil(change.nanos());
                WatchedSignal signal = signal(change.name());
                gaps.see(signal, change);
                signal.accept(change);
                rows.changed(signal);
                badSignals.changed(signal);
            }
            runDelaysUntil(now);
            if (inputs.haveAlarmsChanged()) {
                rows.judgeSuppressions();
            }
        } finally {
            time.release();
        }
        long justDropped = backlog.takeDropped();
        if (justDropped > 0) {
            dropped += justDropped;
            annunciator.withholdFirstOut();
            backlog.look();
        }
    }

    /** Finds what changes without a call, and answers what the alarms about signals tell. */
    public SignalTrouble scan() {
        backlog.look();
        catchUp();
        rows.judgeSuppressions();
        if (rows.forgetRemovedRows()) {
            follow();
        }
        gaps.report();
        if (dropped > 0) {
            gaps.dropped(dropped);
            dropped = 0;
        }
        return badSignals.scan();
    }

    /** Says that a successor has all that followed from the changes so far. */
    public void markSaved() {
        backlog.markSaved();
    }

    public Optional<Duration> untilDue() {
        long due = Math.min(rows.nextDue(), badSignals.nextDue());
        return due == Long.MAX_VALUE
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(due - surroundings.time().nanos()));
    }

    /** Which of the rows' signals no component provides. */
    public Optional<String> missing() {
        List<String> absent = signals.values().stream()
                .filter(signal -> !signal.provided && rows.needs(signal.name))
                .map(signal -> signal.name)
                .toList();
        String others = absent.size() > 1 ? " (and " + (absent.size() - 1) + " more)" : "";
        return absent.stream().findFirst().map(name -> directory.describeMissing(name) + others);
    }

    /** The backlog goes on collecting for a successor. */
    public void close() {
        backlog.close();
        inputs.close();
    }

    private void runDelaysUntil(long moment) {
        while (Math.min(rows.nextDue(), badSignals.nextDue()) <= moment) {
            if (rows.nextDue() <= badSignals.nextDue()) {
                time.holdAt(rows.nextDue());
                rows.judgeNextDue();
            } else {
                time.holdAt(badSignals.nextDue());
                badSignals.judgeNextDue();
            }
        }
        time.holdAt(moment);
    }

    private void follow() {
        Set<String> names = rows.signalNames();
        signals.keySet().retainAll(names);
        names.forEach(this::signal);
        gaps.retain(names);
        backlog.follow(names);
    }

    private WatchedSignal signal(String name) {
        return signals.computeIfAbsent(name, WatchedSignal::new);
    }
}
