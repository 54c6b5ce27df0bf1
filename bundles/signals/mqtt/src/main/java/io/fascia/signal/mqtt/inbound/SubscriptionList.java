package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.ValueForm;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import io.fascia.mqtt.message.Topics;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The CSV file that says which topics become signals. */
public final class SubscriptionList {
    public static final ValueType<Duration> AGE = Types.duration(Duration.ofMillis(100), Duration.ofDays(30));

    private static final int MOST_ROWS = 2000;
    private static final Key<String> NAME = Key.required("name", Types.name(), "The signal's name.");
    private static final Key<String> TOPIC = Key.required("topic", Topics.type(), "The topic.");
    private static final Key<Optional<String>> FIELD =
            Key.optional("field", Types.name(), "The value's path in a JSON payload.");
    private static final Key<Optional<String>> TIME =
            Key.optional("time", Types.name(), "The path of the time at which it was taken.");
    private static final Key<Optional<Duration>> MAX_AGE = Key.optional("max.age", AGE, "How long a value stays good.");
    private static final Key<ValueForm> TYPE = Key.withDefault(
            "type",
            Types.choice(List.of(ValueForm.NUMBER, ValueForm.TEXT), Types::label),
            "number",
            "Whether the value is a number or a text.");
    private static final Key<Optional<String>> AVAILABLE =
            Key.optional("available", Topics.type(), "A topic that says offline when the sender is gone.");
    private static final Key<Missing> MISSING = Key.withDefault(
            "missing", Types.choice(Missing.class), "bad", "What a message without the field does to the value.");
    private static final Key<Optional<String>> WRITE_TOPIC =
            Key.optional("write.topic", Topics.type(), "The topic that gets the values which are written.");
    private static final Table TABLE = new Table(
            "a subscription list",
            SignalKeys.join(
                    List.of(NAME, TOPIC, FIELD, TIME, MAX_AGE, TYPE, AVAILABLE, MISSING, WRITE_TOPIC), SignalKeys.ALL),
            MOST_ROWS);

    private final Duration maxAge;
    private final ZoneId zone;
    private final Topics own;
    private final Consumer<Problem> warnings;

    private enum Missing {
        BAD,
        KEEP
    }

    /** The age and the zone are for rows and times that give none; the topics are the panel's own. */
    public SubscriptionList(Duration maxAge, ZoneId zone, Topics own, Consumer<Problem> warnings) {
        this.maxAge = maxAge;
        this.zone = zone;
        this.own = own;
        this.warnings = warnings;
    }

    public List<SubscriptionRow> read(TextFile file) throws RejectedException {
        List<Place> undated = new ArrayList<>();
        List<SubscriptionRow> rows = TABLE.read(file, row -> {
            if (!row.has(TIME) && !row.has(AVAILABLE)) {
                undated.add(row.place(TIME));
            }
            return read(row);
        });
        if (!undated.isEmpty()) {
            warnings.accept(new Problem(
                    undated.get(0),
                    "is empty, and so is available" + (undated.size() > 1 ? " (in " + undated.size() + " rows)" : "")
                            + "; if a bridge between brokers repeats a dead sender's retained value, it will look"
                            + " new, so fill in one of the two where you can"));
        }
        return rows;
    }

    private SubscriptionRow read(Row row) {
        row.unique(NAME, row.get(NAME));
        boolean keeps = row.get(MISSING) == Missing.KEEP;
        if (row.has(TIME) && !row.has(FIELD)) {
            row.reject(FIELD, "is empty, but a payload with a time is JSON; give the value's path");
        }
        if (keeps && !row.has(FIELD)) {
            warnings.accept(new Problem(row.place(MISSING), "has no effect in a row without a field"));
        }
        if (row.get(TOPIC).equals(own.signal(row.get(NAME)))) {
            row.reject(
                    TOPIC,
                    "is where this panel publishes this very signal, which would keep a dead value alive; name the source's topic");
        }
        return new SubscriptionRow(
                row.get(NAME),
                row.get(TOPIC),
                row.get(FIELD),
                row.get(TIME),
                zone,
                row.get(MAX_AGE).orElse(maxAge),
                row.get(AVAILABLE),
                keeps,
                writeTopic(row),
                SignalKeys.read(row, row.get(TYPE)));
    }

    private Optional<String> writeTopic(Row row) {
        if (!row.get(SignalKeys.WRITE)) {
            if (row.has(WRITE_TOPIC) && !row.has(SignalKeys.WRITE)) {
                warnings.accept(new Problem(row.place(WRITE_TOPIC), "has no effect until write is yes"));
            }
            return Optional.empty();
        }
        if (!row.has(WRITE_TOPIC)) {
            row.reject(WRITE_TOPIC, "is missing; a writable row needs the topic on which its device takes values");
        } else if (row.get(WRITE_TOPIC).equals(Optional.of(row.get(TOPIC)))) {
            row.reject(
                    WRITE_TOPIC,
                    "is the topic that this row reads, so the panel would take its own write for the device's answer; use two topics");
        }
        return row.get(WRITE_TOPIC);
    }
}
