package io.fascia.signal.mqtt.remote;

import io.fascia.kit.time.Scheduler;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.BrokerMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Finds out whether a message that looks new is a retained one, as when a bridge between brokers reconnects and repeats
 * it. MQTT 3.1.1 shows the flag only to a fresh subscription, so this makes one.
 */
final class RetainedCheck {
    private static final int MOST_WAITING = 32;

    /** MQTT has no mark for the end of the retained messages. They get a second round trip, and then this long. */
    private static final Duration LAST_WAIT = Duration.ofMillis(100);

    private final BrokerLink link;
    private final Scheduler timers;
    private final Map<BrokerMessage, Boolean> waiting = new ConcurrentHashMap<>();

    RetainedCheck(BrokerLink link, Scheduler timers) {
        this.link = link;
        this.timers = timers;
    }

    /** The verdict must not block. There is none if too many messages wait, or if the link fails. */
    void check(BrokerMessage message, Consumer<Boolean> verdict) {
        if (waiting.size() < MOST_WAITING) {
            waiting.put(message, false);
            Runnable decide = () -> Optional.ofNullable(waiting.remove(message))
                    .filter(unused -> link.isOpen())
                    .ifPresent(verdict);
            ask(message).then(() -> ask(message)).whenDone(() -> timers.after(LAST_WAIT, decide));
        }
    }

    /** Takes a message that came with the retained flag. */
    void found(BrokerMessage retained) {
        waiting.replaceAll((message, known) -> known || message.repeats(retained));
    }

    private Receipt ask(BrokerMessage message) {
        return link.subscribe(List.of(message.topic()), refused -> waiting.remove(message));
    }
}
