package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.BrokerMessage;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signals of a subscription list. Messages and writes come on any thread; all else is for the component's steps. */
public final class TopicSignals {
    private final PublishedSignals signals;
    private final TopicWrites writes;
    private final Time time;

    /** The {@code available} topics that say offline. */
    private final Set<String> offline = new HashSet<>();

    private Map<String, List<TopicSignal>> byTopic = Map.of();
    private Map<String, List<TopicSignal>> byAvailable = Map.of();
    private ClockReading lastLook;
    private Optional<String> outage = Optional.empty();

    public TopicSignals(Surroundings surroundings) {
        this.signals = new PublishedSignals(surroundings);
        this.writes = new TopicWrites(surroundings.timers());
        this.time = surroundings.time();
        this.lastLook = ClockReading.of(time);
    }

    /** A row that is unchanged keeps its signal and its value, also from before an update. */
    public synchronized void configure(List<SubscriptionRow> rows, Duration writeTimeout) {
        signals.define(rows.stream().map(SubscriptionRow::definition).toList());
        Map<String, TopicSignal> earlier =
                all().collect(Collectors.toMap(input -> input.row().name(), input -> input));
        byTopic = rows.stream()
                .map(row -> Optional.ofNullable(earlier.get(row.name()))
                        .filter(input -> input.adopt(row))
                        .orElseGet(() -> newInput(row)))
                .collect(Collectors.groupingBy(input -> input.row().topic()));
        byAvailable = all().filter(input -> input.row().available().isPresent())
                .collect(Collectors.groupingBy(input -> input.row().available().orElseThrow()));
        offline.retainAll(byAvailable.keySet());
        all().forEach(input -> {
            input.senderIsOffline(
                    input.row().available().filter(offline::contains).isPresent());
            input.signal()
                    .acceptWrites(value -> input.absence()
                            .map(TopicWrites::refusal)
                            .orElseGet(() -> writes.send(input.row(), value, writeTimeout)));
        });
    }

    /** The {@code available} topics come first, so that a dead sender's retained value is never good, even briefly. */
    public synchronized List<String> topics() {
        return Stream.concat(
                        byAvailable.keySet().stream().sorted(),
                        byTopic.keySet().stream().sorted())
                .toList();
    }

    public synchronized void take(BrokerMessage message) {
        var payload = new Payload(message);
        List<TopicSignal> vouchedFor = byAvailable.get(message.topic());
        if (vouchedFor != null) {
            boolean gone = payload.saysOffline();
            if (gone ? offline.add(message.topic()) : offline.remove(message.topic())) {
                vouchedFor.forEach(input -> input.senderIsOffline(gone));
            }
        }
        for (TopicSignal input : byTopic.getOrDefault(message.topic(), List.of())) {
            input.take(payload, message.isRetained())
                    .ifPresent(value -> writes.heard(input.row().name(), value));
        }
    }

    public synchronized void connected(BrokerLink link) {
        outage = Optional.empty();
        all().forEach(TopicSignal::connected);
        writes.connected(link);
    }

    /** Judges the messages' ages again if the calendar has been set since the last call. */
    public synchronized void followTheCalendar() {
        ClockReading now = ClockReading.of(time);
        if (!now.stepSince(lastLook).isZero()) {
            all().forEach(signal -> signal.judgeAgain(now));
        }
        lastLook = now;
    }

    public synchronized void disconnected(String reason) {
        outage = Optional.of(reason);
        offline.clear();
        writes.disconnected(reason);
        all().forEach(signal -> signal.disconnected(reason));
    }

    public synchronized void refused(String topic) {
        byTopic.getOrDefault(topic, List.of())
                .forEach(input -> input.signal()
                        .bad("the broker refuses a subscription to " + topic + "; check its access rules"));
    }

    public void handOver() {
        signals.handOver();
        writes.disconnected("the mqtt component is being stopped or updated");
    }

    private TopicSignal newInput(SubscriptionRow row) {
        var input = new TopicSignal(row, signals.get(row.name()), time);
        outage.ifPresentOrElse(input::disconnected, input::connected);
        return input;
    }

    private Stream<TopicSignal> all() {
        return byTopic.values().stream().flatMap(List::stream);
    }
}
