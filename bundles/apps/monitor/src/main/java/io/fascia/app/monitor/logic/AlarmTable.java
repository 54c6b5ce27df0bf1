package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.time.Time;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The alarms by name, through edits of the list. No edit ends an alarm that waits to be acknowledged. Any other alarm
 * whose row goes is hidden, and has its state back if the row returns soon, as it does when a save stalls.
 */
final class AlarmTable {
    private final Time time;
    private final AlarmTransitions transitions;
    private final Map<String, AlarmState> shown = new LinkedHashMap<>();
    private final Set<String> unlisted = new HashSet<>();
    private final Map<String, Hidden> hidden = new LinkedHashMap<>();

    private record Hidden(AlarmState alarm, long since) {}

    AlarmTable(Time time, AlarmTransitions transitions) {
        this.time = time;
        this.transitions = transitions;
    }

    Collection<AlarmState> shown() {
        return shown.values();
    }

    Stream<AlarmState> all() {
        return Stream.concat(shown.values().stream(), hidden.values().stream().map(Hidden::alarm));
    }

    Optional<AlarmState> find(String name) {
        return Optional.ofNullable(shown.get(name));
    }

    /** Refuses an unknown name with a message for the user. */
    AlarmState get(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException(Monitors.describeMissing(name, shown.keySet())));
    }

    void add(AlarmState alarm) {
        shown.put(alarm.name(), alarm);
    }

    /** Answers whether that changed anything. */
    boolean define(AlarmDefinition definition) {
        String name = definition.name();
        Hidden returning = hidden.remove(name);
        if (returning != null) {
            add(returning.alarm);
        }
        boolean isBack = unlisted.remove(name) || returning != null;
        AlarmState known = shown.get(name);
        if (known != null && known.definition.equals(definition)) {
            return isBack;
        }
        if (known != null && !known.definition.condition().equals(definition.condition())) {
            known.delayedSince = OptionalLong.empty();
            if (!known.phase.awaitsAcknowledgement()) {
                shown.remove(name);
                tellRemoved(known);
            }
        }
        shown.computeIfAbsent(name, unused -> new AlarmState(definition)).definition = definition;
        return true;
    }

    void remove(String name) {
        AlarmState alarm = get(name);
        if (alarm.phase.awaitsAcknowledgement()) {
            alarm.confirmed = false;
            unlisted.add(name);
            return;
        }
        shown.remove(name);
        unlisted.remove(name);
        if (alarm.isWorthSaving()) {
            hidden.put(name, new Hidden(alarm, time.nanos()));
        }
    }

    /** Hides the alarms with no row that no longer wait to be acknowledged. */
    void hideAcknowledged() {
        List.copyOf(unlisted).forEach(this::remove);
    }

    /** Forgets the alarms whose rows have not returned. */
    void expire() {
        long now = time.nanos();
        List<Hidden> gone = hidden.values().stream()
                .filter(entry -> now - entry.since >= Annunciator.ROW_MAY_RETURN_FOR.toNanos())
                .toList();
        for (Hidden entry : gone) {
            hidden.remove(entry.alarm.name());
            tellRemoved(entry.alarm);
        }
    }

    private void tellRemoved(AlarmState alarm) {
        if (!alarm.isQuiet()) {
            transitions.tell(alarm, AlarmEvent.Type.REMOVED, "", "");
        }
    }
}
