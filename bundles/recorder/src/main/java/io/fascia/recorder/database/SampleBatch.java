package io.fascia.recorder.database;

import io.fascia.api.history.RecordedSample;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Samples on their way to the disk.
 *
 * @param bySignal each signal's, the oldest first
 */
public record SampleBatch(Duration every, Map<String, List<RecordedSample>> bySignal) {
    public int size() {
        return bySignal.values().stream().mapToInt(List::size).sum();
    }
}
