package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.message.BrokerMessage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The signals of a subscription list. Messages come on any thread; all else is for the component's steps. */
public final class TopicSignals {
    private final PublishedSignals signals;
    private final Time time;
    private volatile Map<String, List<TopicSignal>> byTopic = Map.of();

    public TopicSignals(Surroundings surroundings) {
        this.signals = new PublishedSignals(surroundings);
        this.time = surroundings.time();
    }

    /** A row that is unchanged keeps its signal and its value, also from before an update. */
    public void configure(List<SubscriptionRow> rows) {
        signals.define(rows.stream().map(SubscriptionRow::definition).toList());
        byTopic = rows.stream()
                .map(row -> new TopicSignal(row, signals.get(row.name()), time))
                .collect(Collectors.groupingBy(signal -> signal.row().topic()));
    }

    public Set<String> topics() {
        return byTopic.keySet();
    }

    public void take(BrokerMessage message) {
        var payload = new Payload(message);
        byTopic.getOrDefault(message.topic(), List.of()).forEach(input -> input.take(payload, message.isRetained()));
    }

    public void connected() {
        byTopic.values().forEach(onTopic -> onTopic.forEach(TopicSignal::connected));
    }

    /** Changes can no longer be heard of, so no value stands, however young. */
    public void disconnected(String reason) {
        signals.all().forEach(signal -> signal.stale(reason));
    }

    public void refused(String topic) {
        byTopic.getOrDefault(topic, List.of())
                .forEach(input -> input.signal()
                        .bad("the broker refuses a subscription to " + topic + "; check its access rules"));
    }

    public void handOver() {
        signals.handOver();
    }
}
