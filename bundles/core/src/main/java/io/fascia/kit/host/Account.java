package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Need;
import java.util.List;

/**
 * What the host knows of one component. The counts run from the time its file appeared, through any number of swaps.
 *
 * @param needs what its settings bind; empty while it is not running
 * @param frames frames and I2C transactions that went out whole
 * @param busErrors those that failed or were not acknowledged, and failed reads of a line
 * @param faults how often it became faulty
 * @param recoveries how often it was ok again after that
 */
public record Account(
        ComponentId component, List<Need> needs, long frames, long busErrors, long faults, long recoveries) {
    public Account {
        needs = List.copyOf(needs);
    }
}
