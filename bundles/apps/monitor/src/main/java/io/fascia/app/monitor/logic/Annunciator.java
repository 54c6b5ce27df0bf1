package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** A group of alarms that share a sequence, a first out and a horn. For one thread at a time. */
public final class Annunciator {
    private final Time time;
    private final Listener listener;
    private final Map<String, AlarmState> points = new LinkedHashMap<>();
    private AnnunciatorSequence sequence = AnnunciatorSequence.A;
    private boolean firstOutTaken;

    /** Hears of every change. */
    public interface Listener {
        /** Something for the journal. */
        void happened(AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by, boolean chattering);

        /** Something that shows in {@link #alarms()}, but is no event. */
        void changed();

        /** A shelved alarm became active or ceased to be, which is no event but has to be remembered. */
        void changedOnShelf();
    }

    public Annunciator(Time time, Listener listener) {
        this.time = time;
        this.listener = listener;
    }

    /** Brings back what an earlier annunciator knew, that long ago. */
    public void recall(List<SavedAlarm> memories, Duration age) {
        long then = time.nanos() - age.toNanos();
        for (SavedAlarm memory : memories) {
            points.put(memory.definition().name(), AlarmState.recall(memory, then));
            firstOutTaken |= memory.phase().isFirstOut();
        }
    }

    public List<SavedAlarm> memories() {
        long now = time.nanos();
        return points.values().stream()
                .filter(point -> !point.isQuiet() || point.abnormalSince.isPresent())
                .map(point -> point.memory(now))
                .toList();
    }

    public void use(AnnunciatorSequence next) {
        sequence = next;
        points.values().forEach(this::settle);
        listener.changed();
    }

    /** Adds an alarm, or changes the one of that name. */
    public void define(AlarmDefinition definition) {
        AlarmState known = points.get(definition.name());
        if (known != null && known.definition.equals(definition)) {
            return;
        }
        if (known != null && !known.definition.condition().equals(definition.condition())) {
            remove(definition.name());
        }
        points.computeIfAbsent(definition.name(), name -> new AlarmState(definition)).definition = definition;
        listener.changed();
    }

    public void remove(String name) {
        AlarmState point = point(name);
        points.remove(name);
        if (!point.isQuiet()) {
            tell(point, AlarmEvent.Type.REMOVED, "", "");
        }
        move(point, Phase.NORMAL);
        listener.changed();
    }

    public List<AlarmDefinition> definitions() {
        return points.values().stream().map(point -> point.definition).toList();
    }

    public boolean isActive(String name) {
        return point(name).active;
    }

    /** Whether removing the alarm would lose nothing, not even the count of its rises. */
    public boolean isForgettable(String name) {
        return point(name).isQuiet() && !point(name).chatter.roseLately(time.nanos());
    }

    /** Takes a finding, and answers how much of the alarm's delay is left if that is running. */
    public Optional<Duration> observe(String name, ConditionResult finding) {
        AlarmState point = point(name);
        boolean confirmed = finding.verdict() != ConditionResult.Verdict.UNKNOWN;
        if (confirmed != point.confirmed) {
            point.confirmed = confirmed;
            listener.changed();
        }
        // What is unknown neither raises nor clears. Nor does it restart a delay: a flaky sensor would hide the alarm.
        if (finding.verdict() == ConditionResult.Verdict.NORMAL) {
            point.abnormalSince = OptionalLong.empty();
            setActive(point, false, finding);
        } else if (confirmed && !point.active) {
            long now = time.nanos();
            long began = point.abnormalSince.orElse(now);
            long left = finding.delay().toNanos() - (now - began);
            point.abnormalSince = left > 0 ? OptionalLong.of(began) : OptionalLong.empty();
            if (left > 0) {
                return Optional.of(Duration.ofNanos(left));
            }
            setActive(point, true, finding);
        } else if (confirmed && AlarmDefinition.isBuiltIn(name) && describe(point, finding)) {
            listener.changed();
        }
        return Optional.empty();
    }

    /** Ends the shelves and the chatter flags whose time is up, and answers how soon the next shelf ends. */
    public Optional<Duration> expire() {
        long now = time.nanos();
        for (AlarmState point : points.values()) {
            if (point.chatter.flag.isUp(now)) {
                point.chatter.flag.cancel();
                tell(point, AlarmEvent.Type.SETTLED, "", "");
            }
            if (point.shelf.isUp(now)) {
                takeOffShelf(point, "its time is up", "");
            }
        }
        return points.values().stream()
                .filter(point -> point.shelf.isSet())
                .map(point -> point.shelf.left(now))
                .min(Duration::compareTo);
    }

    public int acknowledgeAll(String by) {
        return count(point -> acknowledge(point, by));
    }

    public int acknowledge(String name, String by) {
        return acknowledge(point(name), by) ? 1 : 0;
    }

    public int silence(String by) {
        return count(point -> {
            boolean sounding = point.isSounding();
            if (sounding) {
                point.silenced = true;
                tell(point, AlarmEvent.Type.SILENCED, "", by);
            }
            return sounding;
        });
    }

    public int reset(String by) {
        return count(point -> press(point, sequence.reset(point.phase, point.active), AlarmEvent.Type.RESET, by));
    }

    public int shelve(String name, Duration duration, String by) {
        AlarmState point = point(name);
        point.shelf.set(time.nanos(), duration);
        settle(point);
        tell(point, AlarmEvent.Type.SHELVED, "for " + Durations.format(duration), by);
        return 1;
    }

    public int unshelve(String name, String by) {
        AlarmState point = point(name);
        if (!point.shelf.isSet()) {
            return 0;
        }
        takeOffShelf(point, "", by);
        return 1;
    }

    /** Those that most need attention first. A built-in alarm is left out while it is quiet. */
    public List<Alarm> alarms() {
        long nanos = time.nanos();
        Instant now = time.now();
        return points.values().stream()
                .filter(point -> !point.isQuiet() || !AlarmDefinition.isBuiltIn(point.definition.name()))
                .map(point -> point.view(nanos, now))
                .sorted(Monitors.BY_ATTENTION)
                .toList();
    }

    private void setActive(AlarmState point, boolean active, ConditionResult finding) {
        if (point.active == active) {
            return;
        }
        point.active = active;
        point.since = Optional.of(time.now());
        describe(point, finding);
        boolean beginsToChatter = active && point.chatter.rose(time.nanos());
        // Shelving is the cure for a nuisance, so what happens on the shelf stays out of the journal.
        if (point.shelf.isSet()) {
            listener.changedOnShelf();
        } else {
            announce(point);
        }
        if (beginsToChatter) {
            tell(point, AlarmEvent.Type.CHATTERING, "", "");
        }
    }

    private void announce(AlarmState point) {
        boolean wasFirst = point.phase.isFirstOut();
        settle(point);
        String note = point.phase.isFirstOut() && !wasFirst ? ", first out" : "";
        tell(point, point.active ? AlarmEvent.Type.RAISED : AlarmEvent.Type.CLEARED, point.detail + note, "");
    }

    private void takeOffShelf(AlarmState point, String detail, String by) {
        point.shelf.cancel();
        tell(point, AlarmEvent.Type.UNSHELVED, detail, by);
        if (point.active) {
            announce(point);
        }
    }

    private boolean acknowledge(AlarmState point, String by) {
        return press(point, sequence.acknowledge(point.phase), AlarmEvent.Type.ACKNOWLEDGED, by);
    }

    private boolean press(AlarmState point, Phase next, AlarmEvent.Type type, String by) {
        if (next == point.phase) {
            return false;
        }
        move(point, next);
        settle(point);
        tell(point, type, "", by);
        return true;
    }

    /** The first out is there to tell what tripped the machine, so the panel's own troubles never take it. */
    private void settle(AlarmState point) {
        boolean mayBeFirst = !firstOutTaken && !AlarmDefinition.isBuiltIn(point.definition.name());
        move(point, point.shelf.isSet() ? Phase.NORMAL : sequence.follow(point.phase, point.active, mayBeFirst));
    }

    private void move(AlarmState point, Phase next) {
        if (point.phase.isFirstOut() != next.isFirstOut()) {
            firstOutTaken = next.isFirstOut();
        }
        point.moveTo(next);
    }

    private static boolean describe(AlarmState point, ConditionResult finding) {
        String before = point.detail;
        point.detail = finding.detail().get();
        return !point.detail.equals(before);
    }

    private void tell(AlarmState point, AlarmEvent.Type type, String detail, String by) {
        listener.happened(point.definition, type, detail, by, point.chatter.flag.isSet());
    }

    private int count(Predicate<AlarmState> operation) {
        int changed = 0;
        for (AlarmState point : points.values()) {
            changed += operation.test(point) ? 1 : 0;
        }
        return changed;
    }

    private AlarmState point(String name) {
        AlarmState point = points.get(name);
        if (point == null) {
            throw new IllegalArgumentException(Monitors.describeMissing(name, points.keySet()));
        }
        return point;
    }
}
