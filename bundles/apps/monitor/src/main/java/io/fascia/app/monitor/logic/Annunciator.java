package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** A group of alarms that share a sequence, a first out and a horn. For one thread at a time. */
public final class Annunciator {
    /** For how long an alarm whose row has left the list keeps its state. */
    public static final Duration ROW_MAY_RETURN_FOR = Duration.ofSeconds(10);

    private final Time time;
    private final AlarmListener listener;
    private final AlarmTransitions transitions;
    private final AlarmTable table;

    public Annunciator(Time time, AlarmListener listener) {
        this.time = time;
        this.listener = listener;
        this.transitions = new AlarmTransitions(time, listener);
        this.table = new AlarmTable(time, transitions);
    }

    /** Brings back what an earlier annunciator saved at this moment of the steady clock. */
    public void recall(List<SavedAlarm> alarms, boolean firstOutTaken, long then) {
        transitions.setFirstOutTaken(firstOutTaken);
        for (SavedAlarm saved : alarms) {
            AlarmState alarm = AlarmState.recall(saved, then);
            table.add(alarm);
            transitions.recall(alarm);
        }
    }

    public List<SavedAlarm> save() {
        return table.all()
                .filter(AlarmState::isWorthSaving)
                .map(alarm -> alarm.save(time))
                .toList();
    }

    public boolean isFirstOutTaken() {
        return transitions.isFirstOutTaken();
    }

    /** Says that the next alarm may not be the first, so that none gets the first out before a reset. */
    public void withholdFirstOut() {
        transitions.withholdFirstOut();
    }

    public void use(AnnunciatorSequence sequence) {
        transitions.use(sequence);
        table.all().forEach(transitions::settle);
        listener.changed();
    }

    /** Adds an alarm, or changes the one of that name. */
    public void define(AlarmDefinition definition) {
        if (table.define(definition)) {
            listener.changed();
        }
    }

    /** An alarm that waits to be acknowledged stays until it is. */
    public void remove(String name) {
        table.remove(name);
        listener.changed();
    }

    public List<AlarmDefinition> definitions() {
        return table.shown().stream().map(alarm -> alarm.definition).toList();
    }

    public Optional<Alarm> find(String name) {
        return table.find(name).map(alarm -> alarm.view(time));
    }

    public boolean isActive(String name) {
        return table.find(name).filter(alarm -> alarm.active).isPresent();
    }

    /** Whether removing the alarm would lose nothing, not even the count of its rises. */
    public boolean isForgettable(String name) {
        AlarmState alarm = table.get(name);
        return alarm.isQuiet() && !alarm.chatter.roseLately(time.nanos());
    }

    /** Takes a result, and answers how much of the alarm's delay is left if that is running. */
    public Optional<Duration> observe(String name, ConditionResult result) {
        AlarmState alarm = table.get(name);
        boolean confirmed = result.verdict() != ConditionResult.Verdict.UNKNOWN;
        if (confirmed != alarm.confirmed) {
            alarm.confirmed = confirmed;
            listener.changed();
        }
        if (!confirmed) {
            // It neither raises nor clears. A delay before a rise goes on, or a flaky sensor would hide the alarm.
            alarm.delayedSince = alarm.active ? OptionalLong.empty() : alarm.delayedSince;
            return Optional.empty();
        }
        if (result.isAbnormal() == alarm.active) {
            alarm.delayedSince = OptionalLong.empty();
            followReason(alarm, result);
            return Optional.empty();
        }
        long now = time.nanos();
        long began = alarm.delayedSince.orElse(now);
        long left = result.delay().toNanos() - Math.max(0, now - began);
        alarm.delayedSince = left > 0 ? OptionalLong.of(began) : OptionalLong.empty();
        if (left > 0) {
            return Optional.of(Duration.ofNanos(left));
        }
        transitions.setActive(alarm, result.isAbnormal(), result.detail().get());
        return Optional.empty();
    }

    /** Makes a new alarm of an active one that was acknowledged or silenced, because its cause has grown. */
    public void raiseAgain(String name) {
        transitions.raiseAgain(table.get(name));
    }

    public void setSuppressed(String name, boolean suppressed) {
        AlarmState alarm = table.get(name);
        if (alarm.suppressed != suppressed) {
            alarm.suppressed = suppressed;
            listener.suppressed(alarm.definition, suppressed);
        }
    }

    /** Ends all whose time is up, and answers how soon the next shelf ends. */
    public Optional<Duration> expire() {
        table.expire();
        table.shown().forEach(transitions::expire);
        return table.shown().stream()
                .filter(alarm -> alarm.shelf.isSet())
                .map(alarm -> alarm.shelf.left(time))
                .min(Duration::compareTo);
    }

    public int acknowledgeAll(String by) {
        return count(table.shown(), alarm -> transitions.acknowledge(alarm, by));
    }

    public int acknowledge(String name, String by) {
        return count(List.of(table.get(name)), alarm -> transitions.acknowledge(alarm, by));
    }

    public int silence(String by) {
        return count(table.shown(), alarm -> transitions.silence(alarm, by));
    }

    public int reset(String by) {
        int changed = count(table.shown(), alarm -> transitions.reset(alarm, by));
        if (transitions.isFirstOutTaken()) {
            table.all().forEach(AlarmState::giveUpFirstOut);
            transitions.setFirstOutTaken(false);
            listener.changedQuietly();
        }
        return changed;
    }

    public int shelve(String name, Duration duration, String by) {
        transitions.shelve(table.get(name), duration, by);
        table.hideAcknowledged();
        return 1;
    }

    public int unshelve(String name, String by) {
        AlarmState alarm = table.get(name);
        if (!alarm.shelf.isSet()) {
            return 0;
        }
        transitions.takeOffShelf(alarm, "", by);
        return 1;
    }

    /** Those that most need attention first. A built-in alarm is left out while it is quiet. */
    public List<Alarm> alarms() {
        // Age goes by the order of events, since the calendar can be set back. The second sort is stable.
        return table.shown().stream()
                .filter(alarm -> !alarm.isQuiet() || !AlarmDefinition.isBuiltIn(alarm.name()))
                .sorted(Comparator.comparingLong(alarm -> alarm.phase == Phase.NORMAL ? 0 : alarm.order))
                .map(alarm -> alarm.view(time))
                .sorted(Monitors.BY_URGENCY)
                .toList();
    }

    /** The detail of an active built-in alarm is its reason as it is now. */
    private void followReason(AlarmState alarm, ConditionResult result) {
        if (alarm.active && AlarmDefinition.isBuiltIn(alarm.name())) {
            String reason = result.detail().get();
            if (!reason.equals(alarm.detail)) {
                alarm.detail = reason;
                listener.changed();
            }
        }
    }

    private int count(Collection<AlarmState> alarms, Predicate<AlarmState> operation) {
        int changed = 0;
        for (AlarmState alarm : alarms) {
            changed += operation.test(alarm) ? 1 : 0;
        }
        table.hideAcknowledged();
        return changed;
    }
}
