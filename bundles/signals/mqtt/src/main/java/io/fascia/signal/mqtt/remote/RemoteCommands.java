package io.fascia.signal.mqtt.remote;

import com.google.gson.JsonObject;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Scheduler;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;

/** Carries out the commands that the settings allow, one at a time, and answers each. */
public final class RemoteCommands {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int LARGEST = 4 * 1024;

    /** Who the journal says it was. */
    private static final String BY = "mqtt";

    private final BrokerLink link;
    private final Topics topics;
    private final Panel panel;
    private final Directory<AlarmMonitor> monitors;
    private final Executor worker;
    private final RetainedCheck retained;
    private volatile Map<String, String> allowed = Map.of();

    /** The worker drops what it has no room for. */
    public RemoteCommands(
            BrokerLink link,
            Topics topics,
            Panel panel,
            Directory<AlarmMonitor> monitors,
            Executor worker,
            Scheduler timers) {
        this.link = link;
        this.topics = topics;
        this.panel = panel;
        this.monitors = monitors;
        this.worker = worker;
        this.retained = new RetainedCheck(link, timers);
    }

    public void allow(List<RemotePermission> permissions) {
        allowed = permissions.stream()
                .distinct()
                .flatMap(RemotePermission::commands)
                .collect(Collectors.toMap(topics::command, name -> name));
    }

    public Set<String> filters() {
        return allowed.keySet();
    }

    public void take(BrokerMessage message) {
        String command = allowed.get(message.topic());
        // An empty message only clears a retained one.
        if (command == null || message.size() == 0) {
            return;
        }
        if (message.isRetained()) {
            retained.found(message);
        } else {
            retained.check(message, isRetained -> worker.execute(() -> answer(command, message, isRetained)));
        }
    }

    private void answer(String command, BrokerMessage message, boolean isRetained) {
        var reply = new JsonObject();
        reply.addProperty("command", command);
        Optional<String> refusal = Optional.empty();
        try {
            JsonObject request = JsonPayloads.object(JsonPayloads.parse(message.text(LARGEST)));
            JsonPayloads.find(request, "id").ifPresent(unused -> reply.add("id", request.get("id")));
            if (isRetained) {
                throw new RefusedException("the broker has retained this command, so it may be an old one; clear it"
                        + " with an empty retained message, and send commands without the retain flag");
            }
            carryOut(command, request);
        } catch (InvalidValueException wrong) {
            refusal = Optional.of("the message " + wrong.getMessage());
        } catch (RefusedException refused) {
            refusal = Optional.of(String.valueOf(refused.getMessage()));
        } catch (RuntimeException defect) {
            LOG.log(System.Logger.Level.ERROR, "A remote command failed", defect);
            refusal = Optional.of("the command failed; the panel's log has the details");
        }
        reply.addProperty("done", refusal.isEmpty());
        reply.addProperty("reason", refusal.orElse(""));
        link.publish(topics.replies(), JsonPayloads.bytes(reply), BrokerLink.Delivery.AT_LEAST_ONCE);
    }

    private void carryOut(String command, JsonObject request) throws InvalidValueException, RefusedException {
        switch (command) {
            case "text" ->
                panel.operator()
                        .text(
                                JsonPayloads.require(request, "display"),
                                row(request),
                                JsonPayloads.require(request, "text"));
            case "release" -> panel.operator().release(JsonPayloads.require(request, "display"));
            default -> acknowledge(request);
        }
    }

    private static int row(JsonObject request) throws RefusedException {
        try {
            return Types.whole(0, Short.MAX_VALUE)
                    .parse(JsonPayloads.find(request, "row").orElse("0"));
        } catch (InvalidValueException wrong) {
            throw new RefusedException("row: " + wrong.getMessage());
        }
    }

    /** All must be asked for, so that a misspelt member acknowledges nothing. */
    private void acknowledge(JsonObject request) throws RefusedException {
        Monitors chosen = Monitors.select(monitors.all(), JsonPayloads.find(request, "monitor"));
        Optional<String> alarm = JsonPayloads.find(request, "alarm");
        if (alarm.isPresent()) {
            chosen.having(alarm.get()).each(monitor -> monitor.acknowledge(alarm.get(), BY));
        } else if (JsonPayloads.find(request, "all").equals(Optional.of("true"))) {
            chosen.each(monitor -> monitor.acknowledgeAll(BY));
        } else {
            throw new RefusedException("the message names no alarm; give \"alarm\": NAME, or \"all\": true");
        }
    }
}
