package io.fascia.signal.mqtt;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.Panel;
import io.fascia.mqtt.fleet.FleetSupport;
import io.fascia.mqtt.link.BrokerLink;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * What a {@link Bridge} needs from the rest of the runtime.
 *
 * @param commands runs remote commands and the last write, in order
 */
record Neighbours(
        Panel panel,
        Directory<AlarmMonitor> monitors,
        Supplier<Optional<FleetSupport>> fleet,
        BrokerLink.Dialer dialer,
        Executor commands) {}
