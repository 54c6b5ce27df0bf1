package io.fascia.updater.ledger;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.ComponentHealth.Condition;

/**
 * How a component was doing before a change.
 *
 * @param rejected whether its file was rejected
 * @param defect the last defect that it had; empty if there was none
 */
public record PriorState(ComponentId component, Condition condition, boolean rejected, String defect) {
    /** Stands for every component, where nothing is known of the time before. */
    public static final PriorState ALL_OK = ok(new ComponentId("*", "*"));

    public static PriorState ok(ComponentId component) {
        return new PriorState(component, Condition.OK, false, "");
    }
}
