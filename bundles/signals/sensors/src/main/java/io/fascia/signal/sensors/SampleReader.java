package io.fascia.signal.sensors;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Takes one sensor's samples, one at a time. */
@FunctionalInterface
interface SampleReader {
    /**
     * Runs on a reader's thread, and may block.
     *
     * @return empty if the source is in the middle of a change, and should be read again shortly
     * @throws IOException whose message says what is wrong and what to fix
     */
    Optional<Sample> read() throws IOException;

    /**
     * Runs in the sensor's step before each read, and must not block.
     *
     * @return how long the read has to wait
     */
    default Duration prepare() throws IOException {
        return Duration.ZERO;
    }

    /** The samples that the source has told of by itself, in order. Runs after {@link #prepare}, and must not block. */
    default List<Sample> takeReported() {
        return List.of();
    }

    /** How long a read may have to wait for other sensors on its bus. Must not block. */
    default Duration waitForOthers() {
        return Duration.ZERO;
    }

    /** Whether the source has told of a change since the last read began, so that the next should not wait its turn. */
    default boolean hasNews() {
        return false;
    }
}
