package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.records.EventLog;
import io.fascia.kit.records.LineFile;
import io.fascia.kit.store.StoredFile;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One monitor's folder: its states and its journal. For one thread at a time, except for the events in memory. */
final class MonitorFiles {
    static final String FOLDER_PREFIX = "monitor-";

    private final StoredFile statesFile;
    private final EventLog<AlarmEvent> events;
    private boolean statesAreDamaged;

    MonitorFiles(Path folder) {
        statesFile = new StoredFile(folder.resolve("states"), "alarm-states", 1);
        events = new EventLog<>(folder, new AlarmEventFormat(), 1);
    }

    EventLog<AlarmEvent> events() {
        return events;
    }

    /** The states that can be read. What cannot is told to the consumer, in words for the user. */
    SavedStates readStates(Time time, Consumer<String> losses) {
        var parser = new SavedStates.Parser();
        LineFile.Damage damage = LineFile.read(statesFile, parser::take);
        statesAreDamaged = Files.exists(statesFile.path()) && !(damage.usable() && parser.isWhole());
        if (statesAreDamaged) {
            losses.accept(statesFile.path() + " is damaged, unreadable or of another version: the states of "
                    + parser.describeCount() + " alarms were read and " + damage.lostBytes()
                    + " bytes were not; it is kept as "
                    + LineFile.asideOf(statesFile.path()).getFileName());
        }
        return parser.states(time);
    }

    /** The journal goes first: cut short here, a write repeats an alarm at worst, and loses none of its events. */
    void write(SavedStates states) throws IOException {
        events.store();
        if (statesAreDamaged) {
            LineFile.setAside(statesFile.path());
            statesAreDamaged = false;
        }
        statesFile.write(states.write());
    }
}
