package io.fascia.app.monitor.list;

import io.fascia.api.ComponentId;
import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Types;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an edit of the list has changed, as entries for the panel's journal. */
public final class ListChanges {
    /** So that one edit cannot push all else out of the journal. */
    private static final int MOST_ENTRIES = 1000;

    private static final List<Column> COLUMNS = List.of(
            new Column("signal", AlarmRule::signal),
            new Column("when", rule -> Types.label(rule.condition().when())),
            new Column("limit", ListChanges::limit),
            new Column("deadband", rule -> plain(rule.condition().deadband())),
            new Column("delay", rule -> Durations.format(rule.delay())),
            new Column("delay.off", rule -> Durations.format(rule.offDelay())),
            new Column("priority", rule -> Types.label(rule.definition().priority())),
            new Column(
                    "suppress", rule -> rule.suppress().map(Formula::toString).orElse("")));

    private record Column(String name, Function<AlarmRule, String> cell) {}

    private ListChanges() {}

    /**
     * Compares two lists.
     *
     * @param justRemoved the rows that an edit took out a moment ago, so that a save in two parts hides no change
     */
    public static List<JournalEntry> between(
            ComponentId monitor, List<AlarmRule> before, List<AlarmRule> justRemoved, List<AlarmRule> after) {
        Map<String, AlarmRule> earlier = new HashMap<>();
        Stream.concat(justRemoved.stream(), before.stream()).forEach(rule -> earlier.put(rule.name(), rule));
        List<JournalEntry> entries = new ArrayList<>();
        for (AlarmRule rule : after) {
            Optional.ofNullable(earlier.get(rule.name())).ifPresent(old -> compare(old, rule, entries));
        }
        if (entries.size() > MOST_ENTRIES) {
            int more = entries.size() - MOST_ENTRIES;
            entries.subList(MOST_ENTRIES, entries.size()).clear();
            entries.add(JournalEntry.of(JournalEntry.CHANGED, monitor.toString())
                    .because(more + " more cells of the alarm list"));
        }
        onlyIn(before, after, monitor, "removed").ifPresent(entries::add);
        onlyIn(after, before, monitor, "added").ifPresent(entries::add);
        return entries;
    }

    private static void compare(AlarmRule old, AlarmRule rule, List<JournalEntry> entries) {
        for (Column column : COLUMNS) {
            String from = column.cell.apply(old);
            String to = column.cell.apply(rule);
            if (!from.equals(to)) {
                entries.add(
                        JournalEntry.of(JournalEntry.CHANGED, rule.definition().text())
                                .because(column.name + " from " + (from.isEmpty() ? "none" : from) + " to "
                                        + (to.isEmpty() ? "none" : to))
                                .with(JournalEntry.ALARM, rule.name())
                                .with("key", column.name)
                                .with("old", from)
                                .with("new", to));
            }
        }
    }

    private static Optional<JournalEntry> onlyIn(
            List<AlarmRule> list, List<AlarmRule> other, ComponentId monitor, String verb) {
        Set<String> otherNames = other.stream().map(AlarmRule::name).collect(Collectors.toSet());
        List<String> names = list.stream()
                .map(AlarmRule::name)
                .filter(name -> !otherNames.contains(name))
                .toList();
        String rows = names.size() == 1 ? "1 alarm " : names.size() + " alarms ";
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(JournalEntry.of(JournalEntry.CHANGED, monitor.toString())
                        .because(rows + verb + ": " + String.join(", ", names)));
    }

    private static String limit(AlarmRule rule) {
        AlarmCondition condition = rule.condition();
        return condition.when().hasLimit() ? condition.limitSignal().orElseGet(() -> plain(condition.limit())) : "";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
