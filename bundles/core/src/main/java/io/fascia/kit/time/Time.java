package io.fascia.kit.time;

import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/** The two clocks: the calendar's, which can be stepped, and a steady one for intervals. */
@ConsumerType
public interface Time {
    Time SYSTEM = new Time() {
        @Override
        public Instant now() {
            return Instant.now();
        }

        @Override
        public long nanos() {
            return System.nanoTime();
        }
    };

    Instant now();

    /** Only differences mean anything. */
    long nanos();
}
