package io.fascia.app.monitor.list;

import io.fascia.api.alarm.Priority;
import io.fascia.api.display.LampColour;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads alarm lists. */
public final class AlarmList {
    /** A lamp's channel; the longest chain of lamp drivers has 4096. */
    public static final ValueType<Integer> CHANNEL = Types.whole(0, 4095);

    /** A reading or two may fail without a built-in alarm. */
    public static final Duration BUILT_IN_DELAY = Duration.ofSeconds(2);

    private static final int MOST_ALARMS = 5000;
    private static final int LONGEST_TEXT = 120;

    /** A name that could be taken for a mistyped number goes in square brackets, as in a formula. */
    private static final Pattern LIMIT_SIGNAL = Pattern.compile("\\[(.+)]|((?!(?i:nan|inf|infinity)$)[\\p{L}_].*)");

    private static final Map<String, AlarmCondition.When> SIGNS =
            Map.of(">", AlarmCondition.When.ABOVE, "<", AlarmCondition.When.BELOW, "=", AlarmCondition.When.EQUALS);

    private static final Key<String> NAME = Key.required("name", Types.name(), "Its name in commands.");
    private static final Key<String> SIGNAL = Key.required("signal", Types.name(), "The signal that it watches.");
    private static final Key<AlarmCondition.When> WHEN = Key.required("when", whenType(), "What is abnormal.");
    private static final Key<Optional<Limit>> LIMIT = Key.optional(
            "limit",
            new ValueType<>("a number such as -1.5, or a signal's name", List.of(), AlarmList::parseLimit),
            "In the signal's unit.");
    private static final Key<Double> DEADBAND =
            Key.withDefault("deadband", Types.number(), "0", "How far back the value must come.");
    private static final Key<Duration> DELAY = Key.withDefault(
            "delay", Types.duration(Duration.ZERO, Duration.ofDays(1)), "0", "How long the condition must be true.");
    private static final Key<Duration> OFF_DELAY = Key.withDefault(
            "delay.off",
            Types.duration(Duration.ZERO, Duration.ofDays(1)),
            "0",
            "How long the condition must be false.");
    private static final Key<Optional<Formula>> SUPPRESS =
            Key.optional("suppress", Formula.TYPE, "While this is true, the alarm is not raised.");
    private static final Key<Optional<LampColour>> COLOUR =
            Key.optional("colour", Types.choice(LampColour.class), "Its lamp's colour on the page.");
    private static final Key<Priority> PRIORITY = Key.withDefault(
            "priority",
            ValueType.of("critical, high, medium or low, or 1 (critical) to 4 (low)", AlarmList::parsePriority),
            "medium",
            "How urgent it is.");
    private static final Key<Optional<Integer>> LAMP = Key.optional("lamp", CHANNEL, "Its channel.");
    private static final Key<Optional<String>> TEXT =
            Key.optional("text", Types.text(LONGEST_TEXT), "What the display shows in place of its name.");

    private static final Table TABLE = new Table(
            "an alarm list",
            List.of(NAME, SIGNAL, WHEN, LIMIT, DEADBAND, DELAY, PRIORITY, LAMP, TEXT, OFF_DELAY, SUPPRESS, COLOUR),
            MOST_ALARMS);

    private record Limit(double number, Optional<String> signal) {}

    private AlarmList() {}

    public static List<AlarmRule> read(TextFile file) throws RejectedException {
        return TABLE.read(file, AlarmList::rule);
    }

    private static AlarmRule rule(Row row) {
        String name = row.get(NAME);
        row.unique(NAME, name);
        if (AlarmDefinition.isBuiltIn(name)) {
            row.reject(NAME, Wording.quote(name) + " starts as the built-in alarms do; leave out the colon");
        }
        AlarmCondition condition = condition(row);
        String signal = row.get(SIGNAL);
        var definition = new AlarmDefinition(
                name,
                signal + " " + condition.identity(),
                row.get(TEXT).orElse(name),
                row.get(PRIORITY),
                Optional.of(signal),
                row.get(LAMP).stream().mapToInt(Integer::intValue).findFirst());
        var places = new AlarmRule.Places(row.place(SIGNAL), row.place(LIMIT), row.place(SUPPRESS), row.place(LAMP));
        return new AlarmRule(
                definition,
                signal,
                condition,
                row.get(DELAY),
                row.get(OFF_DELAY),
                row.get(SUPPRESS),
                row.get(COLOUR),
                places);
    }

    private static AlarmCondition condition(Row row) {
        AlarmCondition.When when = row.get(WHEN);
        double deadband = row.get(DEADBAND);
        if (deadband < 0) {
            row.reject(DEADBAND, "is negative; give its size, which counts from the limit towards normal");
        }
        if (when.hasLimit()) {
            Limit limit = row.require(LIMIT, "'" + Types.label(when) + "' needs one");
            if (limit.signal.equals(Optional.of(row.get(SIGNAL)))) {
                row.reject(LIMIT, "is the alarm's own signal; give a number, or another signal");
            }
            return new AlarmCondition(when, limit.number, limit.signal, deadband);
        }
        // Spreadsheets are often filled with zeros, but any other number was meant to do something.
        String unused = "means nothing with '" + Types.label(when) + "'; empty the cell, or use above or below";
        if (row.get(LIMIT)
                .filter(limit -> limit.number != 0 || limit.signal.isPresent())
                .isPresent()) {
            row.reject(LIMIT, unused);
        }
        if (deadband != 0) {
            row.reject(DEADBAND, unused);
        }
        return new AlarmCondition(when, 0, Optional.empty(), 0);
    }

    private static ValueType<AlarmCondition.When> whenType() {
        ValueType<AlarmCondition.When> words = Types.choice(AlarmCondition.When.class);
        return new ValueType<>(
                words.expected(),
                words.choices(),
                text -> SIGNS.containsKey(text) ? SIGNS.get(text) : words.parse(text));
    }

    private static Limit parseLimit(String text) throws InvalidValueException {
        Matcher name = LIMIT_SIGNAL.matcher(text);
        if (!name.matches()) {
            return new Limit(Types.number().parse(text), Optional.empty());
        }
        return new Limit(0, Optional.of(Types.name().parse(Objects.requireNonNullElse(name.group(1), name.group(2)))));
    }

    private static Optional<Priority> parsePriority(String text) {
        List<Priority> ranked = List.of(Priority.values());
        return ranked.stream()
                .filter(priority -> priority.name().equalsIgnoreCase(text)
                        || Integer.toString(ranked.indexOf(priority) + 1).equals(text))
                .findFirst();
    }
}
