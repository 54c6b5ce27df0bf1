package io.fascia.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PulseTimerTest {
    @Property(seed = "1")
    void aHoldIsNeverShortHoweverFastTheProcessorOrCoarseTheClock(
            @ForAll @IntRange(min = 1, max = 5_000) int hold,
            @ForAll @IntRange(min = 1, max = 1_000) int tick,
            @ForAll @IntRange(min = 1, max = 200) int nanosPerReading,
            @ForAll @IntRange(max = 1_000) int start) {
        var time = new AtomicLong(start);

        new PulseTimer(() -> time.addAndGet(nanosPerReading) / tick * tick).hold(hold);

        assertThat(time.get() - start).isBetween((long) hold, hold + 2L * tick + 4L * nanosPerReading);
    }

    @Test
    void anInterruptDoesNotCutALongHoldShort() {
        var time = new AtomicLong();
        Thread.currentThread().interrupt();

        new PulseTimer(() -> time.addAndGet(100_000)).hold(4_600_000);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(time.get()).isGreaterThan(4_600_000);
    }
}
