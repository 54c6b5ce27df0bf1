package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.offline.StoredAlarms;
import io.fascia.kit.records.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the journals in the monitors' folders, for commands that run with no runtime. */
public final class JournalFileReader implements StoredAlarms {
    @Override
    public Map<String, List<AlarmEvent>> read(Path dataFolder, Consumer<String> losses) throws IOException {
        Map<String, List<AlarmEvent>> journals = new TreeMap<>();
        try (Stream<Path> folders = Files.list(dataFolder)) {
            for (Path folder : folders.toList()) {
                String name = String.valueOf(folder.getFileName());
                if (name.startsWith(MonitorFiles.FOLDER_PREFIX) && Files.isDirectory(folder)) {
                    journals.put(
                            name.substring(MonitorFiles.FOLDER_PREFIX.length()),
                            EventLog.peek(folder, new AlarmEventFormat(), losses));
                }
            }
        }
        return journals;
    }
}
