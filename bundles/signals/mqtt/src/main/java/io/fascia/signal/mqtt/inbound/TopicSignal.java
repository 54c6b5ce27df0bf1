package io.fascia.signal.mqtt.inbound;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One signal, and the rule for how long a message makes it good. */
final class TopicSignal {
    /** How far a sender's clock may be ahead before its times prove nothing. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(2);

    private final SubscriptionRow row;
    private final Time time;
    private final LiveSignal signal;

    TopicSignal(SubscriptionRow row, LiveSignal signal, Time time) {
        this.row = row;
        this.signal = signal;
        this.time = time;
    }

    SubscriptionRow row() {
        return row;
    }

    LiveSignal signal() {
        return signal;
    }

    void take(Payload payload, boolean retained) {
        try {
            Optional<Duration> age = provenAge(payload);
            Observation value = valueIn(payload, time.now().minus(age.orElse(Duration.ZERO)));
            if (age.isPresent() || !retained || !value.isGood()) {
                report(value, age.orElse(Duration.ZERO));
            } else if (!isInHand(value)) {
                // One that only repeats the value in hand, as after an update, leaves that its own age.
                signal.stale(row.topic() + " has only a retained message, of unknown age; "
                        + (row.time().isPresent()
                                ? "its time is in the future, so check the clocks"
                                : "wait for a new one, or name its time in the list"));
            }
        } catch (InvalidValueException unusable) {
            signal.bad("the message on " + row.topic() + " " + unusable.getMessage());
        }
    }

    /** Replaces the complaint about the connection, and leaves a value that was handed over. */
    void connected() {
        if (!signal.observe().isGood()) {
            signal.stale(nothingYet());
        }
    }

    private Observation valueIn(Payload payload, Instant taken) throws InvalidValueException {
        SignalDescription description = row.settings().description();
        return description.holdsText()
                ? Observation.ofText(payload.text(row.field()), taken)
                : Observation.of(row.settings().reading(payload.value(row.field()), taken), description);
    }

    private boolean isInHand(Observation value) {
        Observation inHand = signal.observe();
        return inHand.value().equals(value.value()) && inHand.text().equals(value.text());
    }

    private Optional<Duration> provenAge(Payload payload) throws InvalidValueException {
        if (row.time().isEmpty()) {
            return Optional.empty();
        }
        Duration age = Duration.between(payload.time(row.time().get()), time.now());
        return age.plus(CLOCK_TOLERANCE).isNegative()
                ? Optional.empty()
                : Optional.of(age.isNegative() ? Duration.ZERO : age);
    }

    private void report(Observation value, Duration age) {
        if (age.compareTo(row.maxAge()) > 0) {
            signal.stale("the message on " + row.topic() + " is older than " + Durations.format(row.maxAge())
                    + " by its own time; check its sender, and both clocks");
        } else {
            signal.report(value, row.maxAge().minus(age));
        }
    }

    private String nothingYet() {
        return "no message has come on " + row.topic() + " yet";
    }
}
