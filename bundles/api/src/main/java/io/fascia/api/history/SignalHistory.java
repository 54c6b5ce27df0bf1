package io.fascia.api.history;

import io.fascia.api.Named;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** The recorder's samples. Its methods wait for the disk, and their exceptions' messages are for the user. */
@ProviderType
public interface SignalHistory extends Named {
    /** The name of the one service of this type. */
    String NAME = "recorder";

    @Override
    default String name() {
        return NAME;
    }

    /** The signals that have been recorded, sorted. */
    List<String> signals() throws IOException;

    /**
     * Gives the samples after {@code since} and up to {@code until}, the oldest first. Where nothing was recorded between
     * two of them, a {@linkplain RecordedSample#gap gap} stands.
     *
     * @param points if present, neighbours are {@linkplain RecordedSample#then joined} so that at most this many are left
     */
    void read(String signal, Instant since, Instant until, OptionalInt points, Sink sink) throws IOException;

    /** Takes samples one at a time, so that a long history needs no memory. */
    @FunctionalInterface
    interface Sink {
        void accept(RecordedSample sample) throws IOException;
    }
}
