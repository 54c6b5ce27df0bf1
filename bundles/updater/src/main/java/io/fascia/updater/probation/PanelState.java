package io.fascia.updater.probation;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.settings.Types;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * All components at one moment.
 *
 * @param rejections why files are rejected, by component
 */
record PanelState(NavigableMap<ComponentId, ComponentHealth> health, Map<ComponentId, String> rejections) {
    /** The statuses add what the host does not run: the bus, and components that have never started. */
    static PanelState of(List<ComponentHealth> hosted, List<Status> statuses) {
        NavigableMap<ComponentId, ComponentHealth> health = new TreeMap<>();
        Map<ComponentId, String> rejections = new HashMap<>();
        for (Status status : statuses) {
            health.put(status.component(), healthOf(status));
            if (status.state() == State.REJECTED) {
                rejections.put(status.component(), status.reason());
            }
        }
        hosted.forEach(one -> health.put(one.component(), one));
        return new PanelState(health, rejections);
    }

    private static ComponentHealth healthOf(Status status) {
        Condition condition =
                switch (status.state()) {
                    case OK -> Condition.OK;
                    case FAULT -> Condition.FAULT;
                    case WAITING, REJECTED -> Condition.STOPPED;
                };
        String reason = Types.label(status.state()) + ": " + status.reason();
        return new ComponentHealth(status.component(), condition, reason, Duration.ZERO, false, false, 0, "");
    }
}
