package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.util.stream.IntStream;

/** Each value is recorded, and what earlier copies of SQLite wrote is still there after every swap. */
public final class RecorderExam extends BundleExam {
    public RecorderExam() {
        super("io.fascia.recorder");
    }

    @Override
    protected void configure() throws IOException {
        save("level.txt", "0");
        save("fascia.sensor-level.cfg", "file = level.txt", "poll = 100ms");
        save("fascia.recorder.cfg", "every = 1s");
    }

    @Override
    protected void exercise(int round) throws IOException {
        save("level.txt", round + ".5");
        eventually(() -> {
            String csv = command("trend", "level", "--csv");
            IntStream.rangeClosed(1, round).forEach(earlier -> assertThat(csv).contains("," + earlier + ".5,"));
        });
    }
}
