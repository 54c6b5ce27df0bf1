package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.ValueForm;
import io.fascia.kit.table.Table;
import io.fascia.mqtt.message.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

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
    private static final Table TABLE = new Table(
            "a subscription list",
            SignalKeys.join(List.of(NAME, TOPIC, FIELD, TIME, MAX_AGE, TYPE), SignalKeys.READING),
            MOST_ROWS);

    private SubscriptionList() {}

    /** The age is for rows that give none; the topics are the panel's own. */
    public static List<SubscriptionRow> read(TextFile file, Duration maxAge, Topics own) throws RejectedException {
        return TABLE.read(file, row -> {
            row.unique(NAME, row.get(NAME));
            if (row.has(TIME) && !row.has(FIELD)) {
                row.reject(FIELD, "is empty, but a payload with a time is JSON; give the value's path");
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
                    row.get(MAX_AGE).orElse(maxAge),
                    SignalKeys.read(row, row.get(TYPE)));
        });
    }
}
