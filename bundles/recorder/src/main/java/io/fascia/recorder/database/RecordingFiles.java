package io.fascia.recorder.database;

import io.fascia.api.history.SignalHistory;
import io.fascia.api.history.StoredHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The recording, for commands that run with no runtime. */
public final class RecordingFiles implements StoredHistory {
    public RecordingFiles() {}

    @Override
    public SignalHistory in(Path dataFolder) {
        return new RecordingReader(dataFolder, Optional.empty(), List::of);
    }

    @Override
    public boolean copy(Path dataFolder, Path target) throws IOException {
        Path file = dataFolder.resolve(Schema.FILE);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (var database = new Database(file, true)) {
            database.prepare("VACUUM INTO ?", target.toAbsolutePath().toString())
                    .execute();
            return true;
        } catch (SQLException failure) {
            throw new IOException(file + " cannot be copied: " + failure.getMessage(), failure);
        }
    }
}
