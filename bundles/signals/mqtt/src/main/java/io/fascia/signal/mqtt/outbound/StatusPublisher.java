package io.fascia.signal.mqtt.outbound;

import com.google.gson.JsonObject;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.panel.Report;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Keeps the retained status and bundle versions up to date, over one link. */
public final class StatusPublisher {

    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
    private static final int MOST_NAMES = 10;

    private final BrokerLink link;
    private final Topics topics;
    private final Time time;
    private final AtomicBoolean pinged = new AtomicBoolean();
    private @Nullable Summary sent;
    private List<Report.BundleRow> sentBundles = List.of();
    private Receipt sending = Receipt.done();
    private long sentAt;

    private record Summary(
            boolean online,
            boolean healthy,
            @Nullable Alarms alarms,
            @Nullable String ticket,
            List<Report.ComponentRow> components) {}

    private record Alarms(int active, long unacknowledged, List<String> names) {
        static Alarms of(List<AlarmMonitor> monitors) {
            List<Alarm> all = new Monitors(monitors)
                    .alarms().stream().map(Monitors.Of::item).toList();
            List<String> active =
                    all.stream().filter(Alarm::active).map(Alarm::name).toList();
            return new Alarms(
                    active.size(),
                    all.stream().filter(alarm -> !alarm.acknowledged()).count(),
                    active.stream().limit(MOST_NAMES).toList());
        }
    }

    public StatusPublisher(BrokerLink link, Topics topics, Time time) {
        this.link = link;
        this.topics = topics;
        this.time = time;
    }

    public static BrokerLink.Will will(Topics topics) {
        return new BrokerLink.Will(topics.status(), "{\"online\":false}");
    }

    /** Asks for the status to be published again. For any thread. */
    public void ping() {
        pinged.set(true);
    }

    /** A new ticket goes out at once, since nobody can ask for an update without it. */
    public void step(Report report, List<AlarmMonitor> monitors, Optional<String> ticket) {
        Duration age = Duration.ofNanos(time.nanos() - sentAt);
        boolean urgent = sent == null || !ticket.equals(Optional.ofNullable(sent.ticket()));
        if (!urgent && (!sending.isDone() || age.compareTo(SHORTEST_PAUSE) < 0)) {
            return;
        }
        if (!report.bundles().equals(sentBundles)) {
            sentBundles = report.bundles();
            sending = link.publish(topics.bundles(), JsonPayloads.bytes(sentBundles), BrokerLink.Delivery.RETAINED);
        }
        var summary = new Summary(
                true,
                report.isHealthy(),
                monitors.isEmpty() ? null : Alarms.of(monitors),
                ticket.orElse(null),
                report.components());
        if (pinged.getAndSet(false) || !summary.equals(sent) || age.compareTo(Topics.STATUS_REPEAT) >= 0) {
            JsonObject fields = JsonPayloads.fields(summary);
            fields.addProperty("time", JsonPayloads.time(time.now()));
            sending = link.publish(topics.status(), JsonPayloads.bytes(fields), BrokerLink.Delivery.RETAINED);
            sent = summary;
            sentAt = time.nanos();
        }
    }
}
