package io.fascia.signal.mqtt.inbound;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.CalendarAge;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One signal, and the rule for how long a message makes it good. */
final class TopicSignal {
    private final SubscriptionRow row;
    private final Time time;
    private final LiveSignal signal;
    private Optional<Timed> latest = Optional.empty();

    /** A good value whose message named its own time. */
    private record Timed(Observation value, CalendarAge age) {}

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

    synchronized void take(Payload payload, boolean retained) {
        latest = Optional.empty();
        try {
            Optional<CalendarAge> stamped = row.time().isEmpty()
                    ? Optional.empty()
                    : Optional.of(CalendarAge.of(payload.time(row.time().get()), ClockReading.of(time)));
            Optional<Duration> age = stamped.flatMap(CalendarAge::age);
            Observation value = valueIn(payload, time.now().minus(age.orElse(Duration.ZERO)));
            latest = stamped.filter(unused -> value.isGood()).map(known -> new Timed(value, known));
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

    /** For when the calendar has been set, since the message's age was taken from it. */
    synchronized void judgeAgain(ClockReading now) {
        latest = latest.map(timed -> new Timed(timed.value(), timed.age().at(now)));
        latest.ifPresent(timed -> timed.age().age().ifPresent(age -> report(timed.value(), age)));
    }

    /** Changes can no longer be heard of, so no value stands, however young. */
    synchronized void disconnected(String reason) {
        latest = Optional.empty();
        signal.stale(reason);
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
