package io.fascia.app.monitor.list;

import io.fascia.kit.settings.Types;
import java.math.BigDecimal;

/**
 * When a signal counts as abnormal.
 *
 * @param deadband how far back past the limit the value must come for an active alarm to clear
 */
public record AlarmCondition(When when, double limit, double deadband) {
    static final AlarmCondition BAD = new AlarmCondition(When.BAD, 0, 0);

    /** The words of the list's {@code when} column. */
    public enum When {
        ABOVE,
        BELOW,
        ON,
        OFF,
        BAD;

        boolean hasLimit() {
            return this == ABOVE || this == BELOW;
        }
    }

    boolean holdsFor(double value, boolean active) {
        return switch (when) {
            case ABOVE -> value > (active ? shifted(-deadband) : limit);
            case BELOW -> value < (active ? shifted(deadband) : limit);
            case ON -> value != 0;
            case OFF -> value == 0;
            case BAD -> false;
        };
    }

    /** Leaves the deadband out: tuning that makes no other alarm of it. */
    String identity() {
        return Types.label(when) + (when.hasLimit() ? " " + limit : "");
    }

    /** In decimal, so that 0.3 less 0.1 is the 0.2 that the user means. */
    private double shifted(double by) {
        return by == 0
                ? limit
                : BigDecimal.valueOf(limit).add(BigDecimal.valueOf(by)).doubleValue();
    }
}
