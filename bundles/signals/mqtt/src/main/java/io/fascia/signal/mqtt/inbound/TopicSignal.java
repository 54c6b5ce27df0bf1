package io.fascia.signal.mqtt.inbound;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.CalendarAge;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** One signal, and the rule for how long a message makes it good. */
final class TopicSignal {
    /** A clock that drifts is seldom further ahead than this, and a wrong time zone always is. */
    private static final Duration FURTHEST_AHEAD = Duration.ofMinutes(5);

    private final Time time;
    private final LiveSignal signal;
    private volatile SubscriptionRow row;
    private Optional<Timed> latest = Optional.empty();
    private boolean heard;
    private volatile boolean offline;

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

    /** Takes an edited row, and answers whether it could: its value must come from where it did. */
    boolean adopt(SubscriptionRow edited) {
        boolean same = row.definition().origin().equals(edited.definition().origin())
                && row.settings().description().holdsText()
                        == edited.settings().description().holdsText();
        if (same) {
            row = edited;
        }
        return same;
    }

    /** Gives the number if the message was new, and made the signal good. */
    synchronized OptionalDouble take(Payload payload, boolean retained) {
        // A retained message comes again with each subscription, and is no newer than what has been heard.
        if (offline || (retained && heard)) {
            return OptionalDouble.empty();
        }
        try {
            if (!hasField(payload)) {
                return OptionalDouble.empty();
            }
            judge(payload, retained);
        } catch (InvalidValueException unusable) {
            latest = Optional.empty();
            signal.bad("the message on " + row.topic() + " " + unusable.getMessage());
        }
        heard = true;
        return retained ? OptionalDouble.empty() : signal.observe().value();
    }

    /** For when the calendar has been set, since the message's age was taken from it. */
    synchronized void judgeAgain(ClockReading now) {
        latest = latest.map(timed -> new Timed(timed.value(), timed.age().at(now)));
        latest.ifPresent(timed -> timed.age().age().ifPresent(age -> report(timed.value(), age)));
    }

    /** Takes what the row's {@code available} topic says. A sender that returns has to give a new value. */
    synchronized void senderIsOffline(boolean gone) {
        if (gone) {
            drop(whyOffline());
        } else if (offline) {
            drop("the sender is back, but no message has come on " + row.topic() + " since");
            heard = true;
        }
        offline = gone;
    }

    /** Why a write could not arrive, if the sender is known to be gone. */
    Optional<String> absence() {
        return offline ? Optional.of(whyOffline()) : Optional.empty();
    }

    /** Changes can no longer be heard of, so no value stands, however young. */
    synchronized void disconnected(String reason) {
        heard = false;
        offline = false;
        drop(reason);
    }

    /** Replaces the complaint about the connection, and leaves a value that was handed over. */
    synchronized void connected() {
        if (!heard && !offline && !signal.observe().isGood()) {
            // Mosquitto grants a subscription that its access rules forbid, and then sends nothing.
            drop("no message has come on " + row.topic()
                    + " yet; if that lasts, check the topic, its sender and the broker's access rules");
        }
    }

    private boolean hasField(Payload payload) throws InvalidValueException {
        Optional<String> lack =
                row.field().isPresent() ? payload.lackOf(row.field().get()) : Optional.empty();
        if (lack.isPresent() && !row.keepsWhenMissing()) {
            throw new InvalidValueException(
                    lack.get() + " (if only some messages have it, set the column missing to keep)");
        }
        if (lack.isPresent() && !heard && !signal.observe().isGood()) {
            drop("no value has come yet: the last message on " + row.topic() + " " + lack.get());
        }
        return lack.isEmpty();
    }

    private void judge(Payload payload, boolean retained) throws InvalidValueException {
        ClockReading now = ClockReading.of(time);
        Optional<CalendarAge> stamped = row.time().isEmpty()
                ? Optional.empty()
                : Optional.of(CalendarAge.of(payload.time(row.time().get(), row.zone(), now.calendar()), now));
        Optional<Duration> age = stamped.flatMap(CalendarAge::age);
        Observation value = valueIn(payload, now.calendar().minus(age.orElse(Duration.ZERO)));
        latest = stamped.filter(unused -> value.isGood()).map(known -> new Timed(value, known));
        if (stamped.filter(known -> isFarAhead(known.stamp(), now.calendar())).isPresent()) {
            signal.bad("the message on " + row.topic() + " has a time more than " + Durations.format(FURTHEST_AHEAD)
                    + " in the future; check the clocks, and the key zone if the time names none");
        } else if (age.isPresent() || !retained || !value.isGood()) {
            report(value, age.orElse(Duration.ZERO));
        } else if (!isInHand(value)) {
            // One that only repeats the value in hand, as after an update, leaves that its own age.
            signal.stale(row.topic() + " has only a retained message, of unknown age; "
                    + (row.time().isPresent()
                            ? "its time is in the future, so check the clocks"
                            : "wait for a new one, or name its time in the list"));
        }
    }

    /** To a controller whose clock has not been set, every right time is far ahead. */
    private static boolean isFarAhead(Instant stamp, Instant now) {
        return stamp.isAfter(now.plus(FURTHEST_AHEAD))
                && CalendarTypes.problemWith(now).isEmpty();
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
                    + " by its own time; check its sender, both clocks, and the key zone if the time names none");
        } else {
            signal.report(value, row.maxAge().minus(age));
        }
    }

    private void drop(String reason) {
        latest = Optional.empty();
        signal.stale(reason);
    }

    private String whyOffline() {
        return row.available().orElse(row.topic()) + " says that the device is offline; check its power and network";
    }
}
