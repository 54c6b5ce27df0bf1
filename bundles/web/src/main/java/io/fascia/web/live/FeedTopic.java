package io.fascia.web.live;

import io.fascia.web.http.StreamEvent;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** One part of the panel's state, and the events that tell it. An event is encoded only when its data has changed. */
public final class FeedTopic {
    /** After sending this many bytes a topic rests for a second, so that a huge list cannot swamp the controller. */
    private static final long BYTES_PER_SECOND = 500_000;

    private final String name;
    private final Duration period;
    private final Supplier<Map<String, ?>> source;
    private Map<String, Told> told = Map.of();
    private OptionalLong due = OptionalLong.empty();

    private record Told(Object data, StreamEvent event) {}

    private FeedTopic(String name, Duration period, Supplier<Map<String, ?>> source) {
        this.name = name;
        this.period = period;
        this.source = source;
    }

    /** One event, which is looked at on every turn. */
    public static FeedTopic of(String name, Supplier<?> data) {
        return every(Duration.ZERO, name, data);
    }

    public static FeedTopic every(Duration period, String name, Supplier<?> data) {
        return new FeedTopic(name, period, () -> Map.of("", data.get()));
    }

    /** An event for each entry of a map, so that a change of one does not send them all. */
    public static FeedTopic ofEach(String name, Supplier<Map<String, ?>> entries) {
        return new FeedTopic(name, Duration.ZERO, entries);
    }

    /** Adds its present events, under keys that no other topic uses. */
    void addTo(Map<String, StreamEvent> events, long now) {
        if (due.isEmpty() || now - due.getAsLong() >= 0) {
            look(now);
        }
        told.forEach((key, entry) -> events.put(name + " " + key, entry.event));
    }

    private void look(long now) {
        Map<String, Told> next = new LinkedHashMap<>();
        long encoded = 0;
        for (Map.Entry<String, ?> entry : source.get().entrySet()) {
            Told last = told.get(entry.getKey());
            if (last == null || !last.data.equals(entry.getValue())) {
                last = new Told(entry.getValue(), new StreamEvent(name, entry.getValue()));
                encoded += last.event.size();
            }
            next.put(entry.getKey(), last);
        }
        told = next;
        long rest = Duration.ofSeconds(encoded).dividedBy(BYTES_PER_SECOND).toNanos();
        due = OptionalLong.of(now + Math.max(period.toNanos(), rest));
    }
}
