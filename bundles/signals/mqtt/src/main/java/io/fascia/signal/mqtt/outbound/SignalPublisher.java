package io.fascia.signal.mqtt.outbound;

import com.google.gson.JsonObject;
import io.fascia.api.signal.Quality;
import io.fascia.kit.panel.Report;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Publishes signals over one link: on change, and all of them now and then. A slow link gets fewer, never older, values. */
public final class SignalPublisher {
    private final BrokerLink link;
    private final Topics topics;
    private final PublishSettings publishing;
    private final Time time;
    private Map<String, Report.SignalRow> sent = Map.of();
    private Receipt sending = Receipt.done();
    private long lookAt;
    private long repeatAt;

    public SignalPublisher(BrokerLink link, Topics topics, PublishSettings publishing, Time time) {
        this.link = link;
        this.topics = topics;
        this.publishing = publishing;
        this.time = time;
        this.lookAt = time.nanos();
        this.repeatAt = lookAt;
    }

    /** Answers how soon it wants the next step. */
    public Duration step(List<Report.SignalRow> signals) {
        long now = time.nanos();
        if (now - lookAt >= 0) {
            lookAt = now + publishing.interval().toNanos();
            if (sending.isDone()) {
                send(signals, now - repeatAt >= 0);
            }
        }
        return Duration.ofNanos(lookAt - now);
    }

    private void send(List<Report.SignalRow> signals, boolean all) {
        Map<String, Report.SignalRow> present = new HashMap<>();
        for (Report.SignalRow signal : signals) {
            if (publishing.includes(signal.name())) {
                present.put(signal.name(), signal);
                if (all || !signal.equals(sent.get(signal.name()))) {
                    send(signal);
                }
            }
        }
        sent.values().stream()
                .filter(last -> !present.containsKey(last.name()))
                .forEach(last -> send(new Report.SignalRow(
                        last.name(), null, last.unit(), Types.label(Quality.BAD), "its source has gone")));
        sent = present;
        if (all) {
            repeatAt = time.nanos() + publishing.repeat().toNanos();
        }
    }

    /** Not retained: a value that outlived the panel would pass for a live one. */
    private void send(Report.SignalRow signal) {
        JsonObject fields = JsonPayloads.fields(signal.valueFields());
        fields.addProperty("time", JsonPayloads.time(time.now()));
        sending = link.publish(
                topics.signal(signal.name()), JsonPayloads.bytes(fields), BrokerLink.Delivery.AT_MOST_ONCE);
    }
}
