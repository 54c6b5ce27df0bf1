package io.fascia.kit.records;

import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that holds some room on the disk for when the disk is full. It can then still be written in place, to note how
 * far the events have come, and it can shrink to make room for a last write. All of that is only tried.
 */
final class SpareRoom {
    private static final System.Logger LOG = System.getLogger(SpareRoom.class.getName());
    private static final int SIZE = 64 * 1024;
    private static final int SIZE_WHEN_FREED = 512;

    private final StoredFile file;
    private long noted;

    SpareRoom(Path folder) {
        file = new StoredFile(folder.resolve("spare"), "spare-room", 1);
    }

    /** The id of the newest event that was ever noted as unwritten; 0 if there was none. */
    long read() {
        LineFile.read(file, line -> {
            CheckedLines.read(line, fields -> Long.parseLong(fields.get(0))).ifPresent(id -> noted = id);
            return true;
        });
        return noted;
    }

    void reserve() {
        try {
            if (file.path().toFile().length() < SIZE) {
                file.write(line(noted) + " ".repeat(SIZE));
            }
        } catch (IOException full) {
            LOG.log(Level.DEBUG, "No room to spare", full);
        }
    }

    void noteUnwritten(long lastEvent) {
        if (lastEvent != noted) {
            change(out -> {
                out.write((file.header() + line(lastEvent)).getBytes(StandardCharsets.UTF_8));
                noted = lastEvent;
            });
        }
    }

    void free() {
        change(out -> out.setLength(SIZE_WHEN_FREED));
    }

    private static String line(long lastEvent) {
        return CheckedLines.write(List.of(lastEvent));
    }

    private void change(Edit edit) {
        if (Files.isRegularFile(file.path())) {
            try (var out = new RandomAccessFile(file.path().toFile(), "rw")) {
                edit.make(out);
                out.getFD().sync();
            } catch (IOException readOnly) {
                LOG.log(Level.DEBUG, "The spare room cannot be used", readOnly);
            }
        }
    }

    @FunctionalInterface
    private interface Edit {
        void make(RandomAccessFile out) throws IOException;
    }
}
