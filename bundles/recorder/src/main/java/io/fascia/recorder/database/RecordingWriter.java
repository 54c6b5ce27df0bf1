package io.fascia.recorder.database;

import io.fascia.api.history.RecordedSample;
import io.fascia.kit.store.DiskTrouble;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** Adds batches to the file, and deletes the oldest samples. For one thread. */
public final class RecordingWriter implements AutoCloseable {
    /** Room for the write-ahead log, which is copied to the file when it has a thousand pages. */
    private static final long LOG_BYTES = 1_500_000;

    /** History must not take the last room from the alarms' files. */
    private static final long LEFT_FREE = 5_000_000;

    private final Path file;
    private final Path libraryFolder;
    private final Consumer<String> losses;
    private final Map<String, Long> signalIds = new HashMap<>();
    private final Set<Long> openBlocks = new TreeSet<>();
    private @Nullable Database database;

    /** The consumer is told when a damaged file is set aside. */
    public RecordingWriter(Path dataFolder, Path libraryFolder, Consumer<String> losses) {
        this.file = dataFolder.resolve(Schema.FILE);
        this.libraryFolder = libraryFolder;
        this.losses = losses;
    }

    /** The batch is on the disk when this returns. The exception's message is for the user. */
    public void write(SampleBatch batch, Retention retention) throws IOException {
        try {
            Database open = open();
            open.run("BEGIN IMMEDIATE");
            boolean movedOn = insert(open, batch);
            if (movedOn && retention.oldest().isPresent()) {
                deleteBefore(open, Schema.minuteOf(retention.oldest().get()));
            }
            keepToSize(open, retention.mostBytes() - LOG_BYTES);
            open.run("COMMIT");
        } catch (SQLException failure) {
            close();
            if (failure.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                    || failure.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
                setAside();
            }
            throw DiskTrouble.failedWrite(file, failure);
        }
    }

    /** Whatever was not committed is dropped. */
    @Override
    public void close() {
        Database open = database;
        database = null;
        signalIds.clear();
        openBlocks.clear();
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException failure) {
            System.getLogger("fascia")
                    .log(System.Logger.Level.WARNING, file + " was not closed cleanly: " + failure.getMessage());
        }
    }

    private Database open() throws IOException, SQLException {
        Path folder = Objects.requireNonNull(file.getParent());
        try {
            Files.createDirectories(folder);
        } catch (IOException unusable) {
            throw DiskTrouble.failedWrite(folder, unusable);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException(DiskTrouble.describeFailedWrite(
                    folder, "it is read-only", "check how its disk is mounted, and who owns it"));
        }
        if (Files.getFileStore(folder).getUsableSpace() < LEFT_FREE) {
            throw new IOException(
                    DiskTrouble.describeFailedWrite(folder, "its disk is nearly full", "make room, or lower max.size"));
        }
        if (database != null && !Files.exists(file)) {
            close();
        }
        if (database == null) {
            Database.loadLibrary(libraryFolder);
            database = new Database(file, false);
            prepare(database);
        }
        return database;
    }

    private void prepare(Database open) throws SQLException {
        boolean isNew = !open.hasSchema();
        if (isNew) {
            open.run(String.join(";", Schema.BEFORE_CREATING));
        }
        open.run("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = " + LOG_BYTES);
        if (isNew) {
            open.run("BEGIN;" + String.join(";", Schema.CREATE) + ";COMMIT");
        }
        signalIds.putAll(open.signalIds());
        open.number("SELECT max(id) FROM chunks")
                .ifPresent(id -> openBlocks.add(Schema.blockOf(Schema.minuteOfRow(id))));
    }

    /** Answers whether a block has been finished. */
    private boolean insert(Database open, SampleBatch batch) throws SQLException {
        Map<Long, List<RecordedSample>> rows = new TreeMap<>();
        for (Map.Entry<String, List<RecordedSample>> signal : batch.bySignal().entrySet()) {
            long id = idOf(open, signal.getKey());
            signal.getValue()
                    .forEach(sample -> rows.computeIfAbsent(
                                    Schema.rowId(Schema.minuteOf(sample.time()), id), unused -> new ArrayList<>())
                            .add(sample));
        }
        Set<Long> blocks = new TreeSet<>();
        for (Map.Entry<Long, List<RecordedSample>> row : rows.entrySet()) {
            Chunk stored = open.chunks("SELECT * FROM chunks WHERE id = ?", row.getKey()).stream()
                    .findFirst()
                    .orElse(new Chunk(batch.every(), List.of()));
            put(open, "chunks", row.getKey(), stored.with(new Chunk(batch.every(), row.getValue())));
            blocks.add(Schema.blockOf(Schema.minuteOfRow(row.getKey())));
        }
        // After the clock was set back, a block is written again, and its summaries no longer hold.
        for (long block : blocks) {
            open.prepare(
                            "DELETE FROM summaries WHERE id >= ? AND id < ?",
                            Schema.rowId(block, 0),
                            Schema.rowId(block + 1, 0))
                    .executeUpdate();
        }
        List<Long> finished = blocks.isEmpty()
                ? List.of()
                : openBlocks.stream().filter(block -> !blocks.contains(block)).toList();
        for (long block : finished) {
            summarise(open, block);
            openBlocks.remove(block);
        }
        openBlocks.addAll(blocks);
        return !finished.isEmpty();
    }

    /** A summary is the block's first sample, and all its samples joined. */
    private void summarise(Database open, long block) throws SQLException {
        for (long signal : new TreeSet<>(signalIds.values())) {
            List<Chunk> chunks = open.chunksOfBlock(block, signal);
            List<RecordedSample> samples = new ArrayList<>();
            var marker = new GapMarker(samples::add);
            try {
                for (Chunk chunk : chunks) {
                    for (RecordedSample sample : chunk.samples()) {
                        marker.accept(sample, chunk.every());
                    }
                }
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            if (samples.size() > 1) {
                RecordedSample joined =
                        samples.stream().skip(1).reduce(RecordedSample::then).orElseThrow();
                put(
                        open,
                        "summaries",
                        Schema.rowId(block, signal),
                        new Chunk(chunks.get(chunks.size() - 1).every(), List.of(samples.get(0), joined)));
            }
        }
    }

    private long idOf(Database open, String name) throws SQLException {
        Long id = signalIds.get(name);
        if (id == null) {
            id = open.number("INSERT INTO signals (name) VALUES (?) RETURNING id", name)
                    .orElseThrow();
            signalIds.put(name, id);
        }
        return id;
    }

    private static void put(Database open, String table, long id, Chunk chunk) throws SQLException {
        PreparedStatement row = open.prepare("INSERT OR REPLACE INTO " + table + " VALUES (?, ?, ?, ?)", id);
        chunk.write(row, Schema.minuteOfRow(id));
        row.executeUpdate();
    }

    private static void keepToSize(Database open, long mostBytes) throws SQLException {
        long mostPages = mostBytes / open.number("PRAGMA page_size").orElseThrow();
        while (open.number("PRAGMA page_count").orElseThrow()
                        - open.number("PRAGMA freelist_count").orElseThrow()
                > mostPages) {
            OptionalLong oldest = open.number("SELECT min(id) FROM chunks");
            if (oldest.isEmpty()) {
                break;
            }
            deleteBefore(open, Schema.minuteOfRow(oldest.getAsLong()) + 1);
        }
        long excess = open.number("PRAGMA page_count").orElseThrow() - mostPages;
        if (excess > 0) {
            open.run("PRAGMA incremental_vacuum(" + excess + ")");
        }
    }

    private static void deleteBefore(Database open, long minute) throws SQLException {
        for (String table : List.of("chunks", "summaries")) {
            open.prepare("DELETE FROM " + table + " WHERE id < ?", Schema.rowId(minute, 0))
                    .executeUpdate();
        }
    }

    /** The next write makes a new file. The old one is kept, since SQLite's tool can often recover most of it. */
    private void setAside() throws IOException {
        Path kept = Files.createTempFile(Objects.requireNonNull(file.getParent()), Schema.FILE + ".", ".damaged");
        for (String suffix : List.of("", "-wal", "-shm")) {
            if (Files.exists(Path.of(file + suffix))) {
                Files.move(Path.of(file + suffix), Path.of(kept + suffix), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        losses.accept("the recording was damaged, and a new one has begun; the old one, of " + Files.size(kept)
                + " bytes, is kept as " + kept);
    }
}
