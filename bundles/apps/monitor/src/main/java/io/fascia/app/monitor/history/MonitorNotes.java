package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.records.CheckedLines;
import io.fascia.kit.time.Time;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a monitor leaves in memory for its successor. The notes are renewed while it runs and stay when they are read,
 * so a new version that hangs or fails leaves those of the last good moment.
 */
final class MonitorNotes {
    private static final int VERSION = 1;
    private static final String STATES = "states";
    private static final String EVENTS = "events";

    /** Ends the states if the backlog of changes goes on from them. The monitor of Fascia 0.1.0 does not use the backlog. */
    private static final String MATCHES_BACKLOG = "# backlog\n";

    private final HandOver notes;
    private final AlarmEventFormat format = new AlarmEventFormat();

    MonitorNotes(Surroundings surroundings) {
        notes = new HandOver(surroundings, VERSION);
    }

    void put(SavedStates states, List<AlarmEvent> unstored) {
        notes.put(
                EVENTS,
                unstored.stream().map(format::write).map(CheckedLines::write).collect(Collectors.joining()));
        notes.put(STATES, states.write() + MATCHES_BACKLOG);
    }

    Optional<SavedStates> states(Time time) {
        var parser = new SavedStates.Parser();
        notes.get(STATES).orElse("").lines().forEach(parser::take);
        return parser.isWhole() ? Optional.of(parser.states(time)) : Optional.empty();
    }

    boolean matchBacklog() {
        return notes.get(STATES).filter(text -> text.endsWith(MATCHES_BACKLOG)).isPresent();
    }

    Stream<AlarmEvent> events() {
        return notes.get(EVENTS).orElse("").lines().flatMap(line -> CheckedLines.read(line, format::read).stream());
    }
}
