package io.fascia.kit.alarm;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelHistory;
import io.fascia.kit.panel.RefusedException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The panel's own events and the monitors', taken as one journal. */
public record Journals(List<JournalSource> sources) {
    public Journals {
        sources = List.copyOf(sources);
    }

    public static Journals of(List<PanelHistory> panel, List<AlarmMonitor> monitors) {
        return new Journals(Stream.concat(
                        panel.stream().limit(1).map(JournalSource::of),
                        monitors.stream().map(JournalSource::of))
                .toList());
    }

    /** The events of the monitor of that name, or else all. No journal must not pass for an empty one. */
    public static Journals select(List<PanelHistory> panel, List<AlarmMonitor> monitors, Optional<String> monitor)
            throws RefusedException {
        if (monitor.isEmpty() && !panel.isEmpty()) {
            return of(panel, monitors);
        }
        return of(List.of(), Monitors.select(monitors, monitor).all());
    }

    /** The newest events, the oldest of them first. Those of one source stay in their order, whatever the clock did. */
    public List<JournalRow> lastEvents(int most) {
        List<List<JournalRow>> series = sources.stream()
                .map(source -> source.eventsAfter(Math.max(0, source.lastEvent() - most), most))
                .toList();
        List<JournalRow> merged = new ArrayList<>();
        for (List<List<JournalRow>> period : splitWhereClockWentBack(series)) {
            merged.addAll(OrderedMerge.of(period, Comparator.comparing(JournalRow::time)));
        }
        markBeforeClockSet(merged);
        return List.copyOf(merged.subList(Math.max(0, merged.size() - most), merged.size()));
    }

    /** Times compare only between two settings of the clock, so each period is merged by itself. */
    private static List<List<List<JournalRow>>> splitWhereClockWentBack(List<List<JournalRow>> series) {
        List<List<List<JournalRow>>> periods = new ArrayList<>();
        List<List<JournalRow>> rests = series;
        for (JournalRow step : series.stream()
                .flatMap(List::stream)
                .filter(Journals::isStepBack)
                .toList()) {
            List<List<JournalRow>> before = new ArrayList<>();
            List<List<JournalRow>> after = new ArrayList<>();
            for (List<JournalRow> rest : rests) {
                int count = rest.contains(step) ? rest.indexOf(step) + 1 : countBefore(step.time(), rest);
                before.add(rest.subList(0, count));
                after.add(rest.subList(count, rest.size()));
            }
            periods.add(before);
            rests = after;
        }
        periods.add(rests);
        return periods;
    }

    /** A step back has the time that the clock showed before it. */
    private static boolean isStepBack(JournalRow row) {
        return row.isOfRuntime(JournalEntry.CLOCK_SET)
                && AlarmFields.iso(row.time()).equals(row.further().get("old"));
    }

    /** The events up to where their times go back, or pass the step's. */
    private static int countBefore(Instant step, List<JournalRow> rows) {
        Instant previous = Instant.MIN;
        int count = 0;
        for (JournalRow row : rows) {
            // Events that were judged late can be a little out of order with no step at all.
            if (row.time().isAfter(step) || row.time().plusSeconds(2).isBefore(previous)) {
                break;
            }
            previous = row.time();
            count++;
        }
        return count;
    }

    private static void markBeforeClockSet(List<JournalRow> rows) {
        boolean setLaterInThisRun = false;
        for (int index = rows.size() - 1; index >= 0; index--) {
            JournalRow row = rows.get(index);
            if (setLaterInThisRun) {
                rows.set(index, row.beforeClockSet());
            }
            setLaterInThisRun = row.isOfRuntime(JournalEntry.CLOCK_SET)
                    || (setLaterInThisRun && !row.isOfRuntime(JournalEntry.STARTED));
        }
    }
}
