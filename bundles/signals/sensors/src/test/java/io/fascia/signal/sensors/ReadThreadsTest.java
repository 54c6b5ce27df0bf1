package io.fascia.signal.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.SteppedTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadThreadsTest {
    private static final Duration OVERDUE = Duration.ofMillis(100);

    private final SteppedTime time = new SteppedTime(Instant.EPOCH);

    /** A thread that the test does not run is one whose read hangs. */
    private final List<Runnable> threads = new ArrayList<>();

    private final List<Integer> done = new ArrayList<>();
    private final ReadThreads readers = new ReadThreads(2, OVERDUE, threads::add, time, time);

    private void submit(int reads) {
        IntStream.range(0, reads).forEach(read -> readers.execute(() -> done.add(read)));
    }

    @Test
    void aThousandReadsShareTwoThreads() {
        submit(1000);
        List.copyOf(threads).forEach(Runnable::run);
        time.advance(Duration.ofMinutes(1));

        assertThat(threads).hasSize(2);
        assertThat(done).hasSize(1000).doesNotHaveDuplicates();
    }

    @Test
    void readsThatHangHoldTheOthersUpOnlyUntilTheyAreOverdue() {
        submit(5);

        time.advance(OVERDUE);
        List.copyOf(threads.subList(2, 4)).forEach(Runnable::run);

        assertThat(done).containsExactlyInAnyOrder(2, 3, 4);
    }

    @Test
    void threadsAreLimitedAndTheFirstToReturnCarriesOn() {
        submit(100);
        time.advance(Duration.ofMinutes(1));
        assertThat(threads).hasSize(ReadThreads.MOST_THREADS);

        threads.get(0).run();

        assertThat(done).hasSize(100 - ReadThreads.MOST_THREADS + 1);
    }
}
