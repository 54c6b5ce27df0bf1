package io.fascia.signal.mqtt.inbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.signal.Reading;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.time.Scheduler;
import io.fascia.mqtt.link.BrokerLink;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Sends writes, and waits for their rows to read them back. QoS 0 on a link that is never mended means that neither the
 * client nor the broker repeats one. For any thread.
 */
final class TopicWrites {
    private final Scheduler timers;
    private final Set<OpenWrite> open = ConcurrentHashMap.newKeySet();
    private volatile Optional<BrokerLink> link = Optional.empty();
    private volatile String whyNoLink = "the broker is not connected yet";

    private record OpenWrite(String signal, double expected, CompletableFuture<WriteResult> result) {
        /** A device that keeps 21.7 in 32 bits may report 21.700000762939453. */
        boolean isConfirmedBy(double value) {
            return value == expected || (expected != Math.rint(expected) && (float) value == (float) expected);
        }
    }

    TopicWrites(Scheduler timers) {
        this.timers = timers;
    }

    void connected(BrokerLink opened) {
        link = Optional.of(opened);
    }

    void disconnected(String reason) {
        whyNoLink = reason;
        link = Optional.empty();
        end(write -> true, WriteResult.unknown("the value was sent, but no answer can be heard: " + reason));
    }

    /** The row must be writable. */
    CompletionStage<WriteResult> send(SubscriptionRow row, double value, Duration timeout) {
        Optional<BrokerLink> usable = link.filter(BrokerLink::isOpen);
        if (usable.isEmpty()) {
            return refusal(link.flatMap(BrokerLink::failure).orElse(whyNoLink));
        }
        BigDecimal raw = raw(row.settings(), value);
        Reading readBack = row.settings().reading(raw, Instant.EPOCH);
        if (readBack.value().isEmpty()) {
            return refusal(row.name() + " could not be read back: " + readBack.reason());
        }
        String topic = row.writeTopic().orElseThrow();
        var write = new OpenWrite(row.name(), readBack.value().getAsDouble(), new CompletableFuture<>());
        open.add(write);
        timers.after(
                timeout,
                () -> end(
                        write::equals,
                        WriteResult.unknown("the value was sent to " + topic + ", but " + row.topic()
                                + " did not report it within " + Durations.format(timeout)
                                + "; check the device, write.timeout and the broker's access rules")));
        usable.get().publish(topic, raw.toPlainString().getBytes(UTF_8), BrokerLink.Delivery.AT_MOST_ONCE);
        return write.result();
    }

    /** Takes the good value of a new message. */
    void heard(String signal, double value) {
        end(write -> write.signal().equals(signal) && write.isConfirmedBy(value), WriteResult.DONE);
    }

    static CompletionStage<WriteResult> refusal(String reason) {
        return CompletableFuture.completedStage(WriteResult.refused(reason));
    }

    private void end(Predicate<OpenWrite> which, WriteResult result) {
        for (OpenWrite write : open.stream().filter(which).toList()) {
            if (open.remove(write)) {
                write.result().complete(result);
            }
        }
    }

    /** A whole number where one serves, since a device with a scale mostly counts. A topic can carry any other. */
    private static BigDecimal raw(SignalSettings settings, double value) {
        try {
            return settings.wholeRaw(value);
        } catch (InvalidValueException notWhole) {
            return settings.scaling()
                    .reverse(value)
                    .round(MathContext.DECIMAL64)
                    .stripTrailingZeros();
        }
    }
}
