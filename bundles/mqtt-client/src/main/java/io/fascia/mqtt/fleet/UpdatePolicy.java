package io.fascia.mqtt.fleet;

import io.fascia.api.update.Updates;
import java.util.List;

/** Whether a panel takes jars from the fleet, and which safeguards it waives. */
public record UpdatePolicy(boolean enabled, List<UpdatePolicy.Waiver> waivers) {
    /** What the {@code fleet.allow} key can allow. */
    public enum Waiver {
        OLDER,
        REPLAY
    }

    public Updates.Option[] options() {
        return waivers.contains(Waiver.OLDER)
                ? new Updates.Option[] {Updates.Option.SIGNED_ONLY}
                : new Updates.Option[] {Updates.Option.SIGNED_ONLY, Updates.Option.NOT_OLDER};
    }
}
