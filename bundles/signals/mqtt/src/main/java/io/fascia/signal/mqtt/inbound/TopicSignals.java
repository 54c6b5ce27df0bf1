package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.message.BrokerMessage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signals of a subscription list. Messages come on any thread; all else is for the component's steps. */
public final class TopicSignals {
    private final PublishedSignals signals;
    private final Time time;
    private volatile Map<String, List<TopicSignal>> byTopic = Map.of();
    private ClockReading lastLook;

    public TopicSignals(Surroundings surroundings) {
        this.signals = new PublishedSignals(surroundings);
        this.time = surroundings.time();
        this.lastLook = ClockReading.of(time);
    }

    /** A row that is unchanged keeps its signal and its value, also from before an update. */
    public void configure(List<SubscriptionRow> rows) {
        signals.define(rows.stream().map(SubscriptionRow::definition).toList());
        Map<SubscriptionRow, TopicSignal> earlier = all().collect(Collectors.toMap(TopicSignal::row, signal -> signal));
        byTopic = rows.stream()
                .map(row -> Optional.ofNullable(earlier.get(row))
                        .orElseGet(() -> new TopicSignal(row, signals.get(row.name()), time)))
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
        all().forEach(TopicSignal::connected);
    }

    /** Judges the messages' ages again if the calendar has been set since the last call. */
    public void followTheCalendar() {
        ClockReading now = ClockReading.of(time);
        if (!now.stepSince(lastLook).isZero()) {
            all().forEach(signal -> signal.judgeAgain(now));
        }
        lastLook = now;
    }

    public void disconnected(String reason) {
        all().forEach(signal -> signal.disconnected(reason));
    }

    public void refused(String topic) {
        byTopic.getOrDefault(topic, List.of())
                .forEach(input -> input.signal()
                        .bad("the broker refuses a subscription to " + topic + "; check its access rules"));
    }

    public void handOver() {
        signals.handOver();
    }

    private Stream<TopicSignal> all() {
        return byTopic.values().stream().flatMap(List::stream);
    }
}
