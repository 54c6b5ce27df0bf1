package io.fascia.kit.settings;

import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.alarm.AlarmMonitor;

/** A service that a component publishes, known from its settings alone. */
public record Offer(Class<? extends Named> capability, String name) {
    /** Whether it is a device or an alarm monitor, without which the panel is not truthful. */
    public boolean isEssential() {
        return Device.class.isAssignableFrom(capability) || AlarmMonitor.class.isAssignableFrom(capability);
    }
}
