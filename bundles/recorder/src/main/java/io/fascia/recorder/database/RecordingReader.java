package io.fascia.recorder.database;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import io.fascia.kit.app.TimeSpan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Reads the file, and after it the samples that have not reached it. Each call has a connection of its own. */
public final class RecordingReader implements SignalHistory {
    /** A summary puts a peak up to a block later than it was, which does not show in parts of about that size. */
    private static final Duration SUMMARIES_FROM = Duration.ofMinutes(Schema.MINUTES_IN_BLOCK / 2);

    private final Path file;
    private final Supplier<List<SampleBatch>> unwritten;
    private final Optional<Path> libraryFolder;

    /** Without a folder for SQLite's native code, the system's folder for temporary files is used. */
    public RecordingReader(Path dataFolder, Optional<Path> libraryFolder, Supplier<List<SampleBatch>> unwritten) {
        this.file = dataFolder.resolve(Schema.FILE);
        this.libraryFolder = libraryFolder;
        this.unwritten = unwritten;
    }

    @FunctionalInterface
    private interface Query {
        void run(Database database) throws IOException, SQLException;
    }

    @Override
    public List<String> signals() throws IOException {
        Set<String> names = new TreeSet<>();
        unwritten.get().forEach(batch -> names.addAll(batch.bySignal().keySet()));
        ask(database -> names.addAll(database.signalIds().keySet()));
        return List.copyOf(names);
    }

    @Override
    public void read(String signal, Instant since, Instant until, OptionalInt points, Sink sink) throws IOException {
        var thinner = new Thinner(since, until, points.orElse(Integer.MAX_VALUE), sink);
        var samples = new GapMarker(points.isPresent() ? thinner : sink);
        var span = new TimeSpan(since, until);
        boolean coarse = points.isPresent() && thinner.part().compareTo(SUMMARIES_FROM) >= 0;
        // Taken first: a batch that is written meanwhile is then found twice, and not never.
        List<SampleBatch> recent = unwritten.get();
        ask(database -> {
            OptionalLong id = database.number("SELECT id FROM signals WHERE name = ?", signal);
            if (id.isPresent()) {
                readBlocks(database, id.getAsLong(), span, coarse, samples);
            }
        });
        for (SampleBatch batch : recent) {
            pass(new Chunk(batch.every(), batch.bySignal().getOrDefault(signal, List.of())), span, samples);
        }
        thinner.finish();
    }

    private static void readBlocks(Database database, long signal, TimeSpan span, boolean coarse, GapMarker samples)
            throws IOException, SQLException {
        long first = Schema.minuteOf(span.since());
        long last = Schema.minuteOf(span.until());
        OptionalLong next = database.firstBlockFrom(first);
        while (next.isPresent() && next.getAsLong() <= last) {
            long block = next.getAsLong();
            boolean whole = block > first && block + Schema.MINUTES_IN_BLOCK <= last;
            List<Chunk> summary = coarse && whole
                    ? database.chunks("SELECT * FROM summaries WHERE id = ?", Schema.rowId(block, signal))
                    : List.of();
            if (!summary.isEmpty() && summary.get(0).samples().size() == 2) {
                samples.accept(summary.get(0).samples().get(0), summary.get(0).every());
                samples.acceptAdjoining(
                        summary.get(0).samples().get(1), summary.get(0).every());
            } else {
                for (Chunk chunk : database.chunksOfBlock(block, signal)) {
                    pass(chunk, span, samples);
                }
            }
            next = database.firstBlockFrom(block + Schema.MINUTES_IN_BLOCK);
        }
    }

    private static void pass(Chunk chunk, TimeSpan span, GapMarker samples) throws IOException {
        for (RecordedSample sample : chunk.samples()) {
            if (span.contains(sample.time()) && sample.time().isAfter(samples.last())) {
                samples.accept(sample, chunk.every());
            }
        }
    }

    private void ask(Query query) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        if (libraryFolder.isPresent()) {
            Database.loadLibrary(libraryFolder.get());
        }
        try (var database = new Database(file, true)) {
            if (database.hasSchema()) {
                query.run(database);
            }
        } catch (SQLException failure) {
            throw new IOException(file + " cannot be read: " + failure.getMessage(), failure);
        }
    }
}
