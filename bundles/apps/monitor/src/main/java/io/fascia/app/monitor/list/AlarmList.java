package io.fascia.app.monitor.list;

import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;

/** Reads alarm lists. */
public final class AlarmList {
    /** A lamp's channel; the longest chain of lamp drivers has 4096. */
    public static final ValueType<Integer> CHANNEL = Types.whole(0, 4095);

    /** A reading or two may fail without a built-in alarm. */
    public static final Duration BUILT_IN_DELAY = Duration.ofSeconds(2);

    private static final int MOST_ALARMS = 5000;
    private static final int LONGEST_TEXT = 120;

    private static final Key<String> NAME = Key.required("name", Types.name(), "Its name in commands.");
    private static final Key<String> SIGNAL = Key.required("signal", Types.name(), "The signal that it watches.");
    private static final Key<AlarmCondition.When> WHEN =
            Key.required("when", Types.choice(AlarmCondition.When.class), "What is abnormal.");
    private static final Key<Optional<Double>> LIMIT = Key.optional("limit", Types.number(), "In the signal's unit.");
    private static final Key<Double> DEADBAND =
            Key.withDefault("deadband", Types.number(), "0", "How far back the value must come.");
    private static final Key<Duration> DELAY = Key.withDefault(
            "delay", Types.duration(Duration.ZERO, Duration.ofDays(1)), "0", "How long the condition must stand.");
    private static final Key<Priority> PRIORITY = Key.withDefault(
            "priority",
            ValueType.of("critical, high, medium or low, or 1 (critical) to 4 (low)", AlarmList::parsePriority),
            "medium",
            "How urgent it is.");
    private static final Key<Optional<Integer>> LAMP = Key.optional("lamp", CHANNEL, "Its channel.");
    private static final Key<Optional<String>> TEXT =
            Key.optional("text", Types.text(LONGEST_TEXT), "What the display shows in place of its name.");

    private static final Table TABLE = new Table(
            "an alarm list", List.of(NAME, SIGNAL, WHEN, LIMIT, DEADBAND, DELAY, PRIORITY, LAMP, TEXT), MOST_ALARMS);

    private AlarmList() {}

    public static List<AlarmRule> read(TextFile file) throws RejectedException {
        return TABLE.read(file, AlarmList::rule);
    }

    /**
     * The built-in alarms that make a bad signal known, for each signal that has no {@code bad} row. Each is as urgent
     * as the most urgent alarm that the bad signal blinds.
     */
    public static List<AlarmRule> qualityRules(List<AlarmRule> listed, OptionalInt lamp) {
        Map<String, AlarmRule> mostUrgent = new LinkedHashMap<>();
        BinaryOperator<AlarmRule> choose = BinaryOperator.minBy(
                Comparator.comparing(rule -> rule.definition().priority()));
        listed.forEach(rule -> mostUrgent.merge(rule.signal(), rule, choose));
        listed.stream()
                .filter(rule -> rule.condition().when() == AlarmCondition.When.BAD)
                .forEach(rule -> mostUrgent.remove(rule.signal()));
        return mostUrgent.values().stream().map(rule -> qualityRule(rule, lamp)).toList();
    }

    private static AlarmRule qualityRule(AlarmRule blinded, OptionalInt lamp) {
        String signal = blinded.signal();
        var definition = new AlarmDefinition(
                AlarmDefinition.SIGNAL_PREFIX + signal,
                AlarmCondition.BAD.identity(),
                signal + " bad",
                blinded.definition().priority(),
                Optional.of(signal),
                lamp);
        return new AlarmRule(definition, signal, AlarmCondition.BAD, BUILT_IN_DELAY, blinded.place());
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
        return new AlarmRule(definition, signal, condition, row.get(DELAY), row.place(SIGNAL));
    }

    private static AlarmCondition condition(Row row) {
        AlarmCondition.When when = row.get(WHEN);
        double deadband = row.get(DEADBAND);
        if (deadband < 0) {
            row.reject(DEADBAND, "is negative; give its size, which counts from the limit towards normal");
        }
        if (when.hasLimit()) {
            return new AlarmCondition(when, row.require(LIMIT, "'" + Types.label(when) + "' needs one"), deadband);
        }
        // Spreadsheets are often filled with zeros, but any other number was meant to do something.
        String unused = "means nothing with '" + Types.label(when) + "'; empty the cell, or use above or below";
        if (row.get(LIMIT).orElse(0.0) != 0) {
            row.reject(LIMIT, unused);
        }
        if (deadband != 0) {
            row.reject(DEADBAND, unused);
        }
        return new AlarmCondition(when, 0, 0);
    }

    private static Optional<Priority> parsePriority(String text) {
        List<Priority> ranked = List.of(Priority.values());
        return ranked.stream()
                .filter(priority -> priority.name().equalsIgnoreCase(text)
                        || Integer.toString(ranked.indexOf(priority) + 1).equals(text))
                .findFirst();
    }
}
