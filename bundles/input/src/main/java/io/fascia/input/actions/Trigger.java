package io.fascia.input.actions;

import io.fascia.api.signal.Observation;
import io.fascia.input.writes.RateLimit;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import java.time.Duration;
import java.util.OptionalLong;

/** Decides when one row acts. */
final class Trigger {
    static final int BURST = 20;
    static final Duration INTERVAL = Duration.ofMillis(500);
    static final Duration REST = Duration.ofSeconds(10);

    private final ActionRow row;
    private final RateLimit rate = new RateLimit(BURST, INTERVAL);
    private boolean wasFalse;
    private OptionalLong restingSince = OptionalLong.empty();

    Trigger(ActionRow row) {
        this.row = row;
    }

    ActionRow row() {
        return row;
    }

    /** Whether the condition has just gone from a good false to a good true, and the row is within its rate. */
    boolean fires(FormulaInputs inputs, long now) {
        Observation result = row.when().evaluateNumber(inputs);
        boolean rose = wasFalse && Formula.isTrue(result);
        wasFalse = result.isGood() && !Formula.isTrue(result);
        if (rose && (isResting(now) || !rate.allows(now))) {
            restingSince = OptionalLong.of(now);
            return false;
        }
        return rose;
    }

    /** Whether it has acted too often, and its condition has not been quiet for long enough since. */
    boolean isResting(long now) {
        return restingSince.isPresent() && now - restingSince.getAsLong() < REST.toNanos();
    }
}
