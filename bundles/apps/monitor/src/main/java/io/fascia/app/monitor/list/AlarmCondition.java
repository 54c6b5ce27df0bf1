package io.fascia.app.monitor.list;

import io.fascia.kit.settings.Types;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * When a signal counts as abnormal.
 *
 * @param limitSignal the signal whose value is the limit, in place of the fixed one
 * @param deadband how far back past the limit the value must come for an active alarm to clear
 */
public record AlarmCondition(When when, double limit, Optional<String> limitSignal, double deadband) {
    /** The words of the list's {@code when} column. */
    public enum When {
        ABOVE,
        BELOW,
        EQUALS,
        ON,
        OFF,
        BAD;

        boolean hasLimit() {
            return this == ABOVE || this == BELOW || this == EQUALS;
        }
    }

    boolean holdsFor(double value, double limitNow, boolean active) {
        double slack = active ? deadband : 0;
        return switch (when) {
            case ABOVE -> value > shifted(limitNow, -slack);
            case BELOW -> value < shifted(limitNow, slack);
            case EQUALS -> value >= shifted(limitNow, -slack) && value <= shifted(limitNow, slack);
            case ON -> value != 0;
            case OFF -> value == 0;
            case BAD -> false;
        };
    }

    /** Leaves the deadband out: tuning that makes no other alarm of it. Stored states hold this text. */
    String identity() {
        return Types.label(when) + (when.hasLimit() ? " " + limitSignal.orElse(Double.toString(limit)) : "");
    }

    /** In decimal, so that 0.3 less 0.1 is the 0.2 that the user means. */
    private static double shifted(double limit, double by) {
        return by == 0
                ? limit
                : BigDecimal.valueOf(limit).add(BigDecimal.valueOf(by)).doubleValue();
    }
}
