package io.fascia.app.monitor.logic;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * What one look at an alarm's condition found.
 *
 * @param delay how long the condition must have been so before it counts
 * @param detail the value or the reason; asked for only when somebody will read it
 */
public record ConditionResult(Verdict verdict, Duration delay, Supplier<String> detail) {
    /** There is no telling, as when the signal is bad. */
    public static final ConditionResult UNKNOWN = new ConditionResult(Verdict.UNKNOWN, Duration.ZERO, () -> "");

    enum Verdict {
        NORMAL,
        ABNORMAL,
        UNKNOWN
    }

    public boolean isAbnormal() {
        return verdict == Verdict.ABNORMAL;
    }

    public static ConditionResult normal(Duration delay, Supplier<String> detail) {
        return new ConditionResult(Verdict.NORMAL, delay, detail);
    }

    public static ConditionResult abnormal(Duration delay, Supplier<String> detail) {
        return new ConditionResult(Verdict.ABNORMAL, delay, detail);
    }
}
