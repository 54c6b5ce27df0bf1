package io.fascia.signal.mqtt.outbound;

import io.fascia.api.Subscription;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import io.fascia.kit.alarm.JournalRow;
import io.fascia.kit.alarm.JournalSource;
import io.fascia.kit.alarm.Journals;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the panel's and the monitors' journals, in order and at least once. The journal is the only queue: a batch counts as
 * delivered when the broker has acknowledged all of it, and a new link starts after the last such batch.
 */
public final class EventPublisher {
    private static final int BATCH = 50;

    private final Surroundings surroundings;
    private final Directory<PanelHistory> history;
    private final EventCursors cursors;
    private final Map<JournalSource, Follower> followers = new HashMap<>();

    /** Reads the disk. */
    public EventPublisher(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.history = surroundings.directory(PanelHistory.class, "journal");
        this.cursors =
                new EventCursors(surroundings.dataFolder(), surroundings.id().name(), surroundings.time());
    }

    public void step(BrokerLink link, Topics topics, List<AlarmMonitor> monitors) {
        List<JournalSource> sources = Journals.of(
                        history.find(PanelHistory.NAME).stream().toList(), monitors)
                .sources();
        for (JournalSource known : List.copyOf(followers.keySet())) {
            if (!sources.contains(known)) {
                Objects.requireNonNull(followers.remove(known)).close();
            }
        }
        sources.forEach(
                source -> followers.computeIfAbsent(source, Follower::new).step(link, topics));
        cursors.writeIfDue();
    }

    /** What is wrong with the disk, if anything. */
    public Optional<String> trouble() {
        return cursors.trouble();
    }

    /** Ends the feed, and leaves its last write to the executor. */
    public void stop(Executor disk) {
        followers.values().forEach(Follower::close);
        disk.execute(cursors::write);
    }

    private record Batch(BrokerLink link, long last, List<Receipt> receipts) {}

    private final class Follower {
        private final JournalSource source;
        private final Subscription changes;
        private long delivered;
        private @Nullable Batch batch;

        Follower(JournalSource source) {
            this.source = source;
            this.changes = source.onChange(surroundings::wake);
            this.delivered = cursors.placeIn(source);
        }

        void step(BrokerLink link, Topics topics) {
            settle();
            if (batch != null && batch.link().equals(link)) {
                return;
            }
            List<JournalRow> events = source.eventsAfter(delivered, BATCH);
            if (!events.isEmpty()) {
                List<Receipt> receipts = events.stream()
                        .map(event -> JsonPayloads.bytes(event.fields()))
                        .map(payload -> link.publish(topics.events(), payload, BrokerLink.Delivery.AT_LEAST_ONCE))
                        .toList();
                batch = new Batch(link, events.get(events.size() - 1).id(), receipts);
                receipts.forEach(receipt -> receipt.whenDone(surroundings::wake));
            }
        }

        void close() {
            changes.close();
            settle();
        }

        private void settle() {
            if (batch != null && batch.receipts().stream().allMatch(Receipt::isDone)) {
                delivered = batch.last();
                batch = null;
            }
            cursors.advance(source, delivered);
        }
    }
}
