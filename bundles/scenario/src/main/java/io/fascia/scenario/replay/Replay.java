package io.fascia.scenario.replay;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.history.SignalHistory;
import io.fascia.api.signal.Signal;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import io.fascia.scenario.engine.PanelPlan;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers which alarms a configuration would have raised in a recorded time. */
public final class Replay {
    /** They are held in memory, at about 150 bytes each. */
    private static final int MOST_CHANGES = 500_000;

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final PanelPlan plan;
    private final Map<String, RecordedTrack> tracks = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Reads the signals that the configuration's alarms and formulas use. */
    public Replay(PanelPlan whole, SignalHistory history, TimeSpan asked) throws IOException, RefusedException {
        if (whole.run().stream().noneMatch(component -> component.provides(AlarmMonitor.class))) {
            throw new RefusedException(whole.folder() + " has no monitor, and so raises no alarms");
        }
        Set<String> recorded = Set.copyOf(history.signals());
        this.plan = whole.forAlarms(component -> isRecordedSetPoint(component, recorded));
        long changes = 0;
        for (String name : inputs()) {
            var track = new RecordedTrack();
            if (recorded.contains(name)) {
                history.read(name, asked.since(), asked.until(), OptionalInt.empty(), track);
            }
            changes += track.size();
            if (changes > MOST_CHANGES) {
                throw new RefusedException("that time holds more than " + MOST_CHANGES
                        + " changes; make it shorter with --since and --until");
            }
            if (track.size() == 0) {
                notes.add(name + " was not recorded in that time, so it counts as bad.");
            } else {
                tracks.put(name, track);
            }
        }
        if (tracks.isEmpty()) {
            throw new RefusedException(
                    "none of the signals that the alarms use was recorded from " + TIME.format(asked.since()) + " to "
                            + TIME.format(asked.until()) + "; check --since, and signals in fascia.recorder.cfg");
        }
    }

    /** A table of the alarms, and what limits the answer. */
    public List<String> compareWith(Map<String, List<AlarmEvent>> journals) throws IOException, RefusedException {
        var span = new TimeSpan(
                Collections.min(
                        tracks.values().stream().map(RecordedTrack::start).toList()),
                Collections.max(tracks.values().stream().map(RecordedTrack::end).toList()));
        Map<PeakGuess, Map<AlarmKey, List<Instant>>> runs = new TreeMap<>();
        for (PeakGuess guess : PeakGuess.values()) {
            runs.put(guess, ReplayRun.of(plan, tracks, span, guess));
        }
        Map<AlarmKey, Long> journalled = countRaised(journals, span);
        List<AlarmComparison> alarms = Stream.concat(
                        journalled.keySet().stream(), runs.values().stream().flatMap(run -> run.keySet().stream()))
                .distinct()
                .filter(key -> !key.isAboutThePanel())
                .sorted(AlarmKey.ORDER)
                .map(key -> new AlarmComparison(
                        key,
                        journalled.getOrDefault(key, 0L),
                        runs.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, run -> run.getValue().getOrDefault(key, List.of())))))
                .filter(alarm -> alarm.inJournal() > 0 || alarm.most() > 0)
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add("Replayed " + tracks.size() + (tracks.size() == 1 ? " signal" : " signals") + " from "
                + TIME.format(span.since()) + " to " + TIME.format(span.until()) + ".");
        lines.addAll(
                alarms.isEmpty() ? List.of("No alarm was raised, in the journal or in the replay.") : table(alarms));
        lines.addAll(doubts(alarms));
        lines.addAll(notes);
        return lines;
    }

    /** Operators may have changed it, so its recording counts. */
    private static boolean isRecordedSetPoint(ConfiguredComponent<?> component, Set<String> recorded) {
        return component.kind().name().equals("setpoint")
                && recorded.contains(component.id().name());
    }

    private Set<String> inputs() {
        Set<String> needed = plan.run().stream()
                .flatMap(component -> component.needs().stream())
                .map(Need::name)
                .collect(Collectors.toSet());
        return plan.replaced().stream()
                .flatMap(source -> source.offers().stream())
                .filter(offer -> Signal.class.isAssignableFrom(offer.capability()) && needed.contains(offer.name()))
                .map(Offer::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** An alarm that stands at the start is raised in a replay, so it counts in the journal too. */
    private Map<AlarmKey, Long> countRaised(Map<String, List<AlarmEvent>> journals, TimeSpan span) {
        Map<AlarmKey, Long> counts = new HashMap<>();
        journals.forEach((monitor, events) -> {
            if (!events.isEmpty()
                    && events.get(0).id() > 1
                    && events.get(0).time().isAfter(span.since())) {
                notes.add("The journal of " + monitor + " goes back only to "
                        + TIME.format(events.get(0).time()) + ".");
            }
            for (AlarmEvent event : events) {
                var key = new AlarmKey(monitor, event.alarm());
                boolean raised = event.type() == AlarmEvent.Type.RAISED;
                if (event.time().isBefore(span.since())) {
                    if (raised || event.type() == AlarmEvent.Type.CLEARED || event.type() == AlarmEvent.Type.REMOVED) {
                        counts.put(key, raised ? 1L : 0L);
                    }
                } else if (raised && !event.time().isAfter(span.until())) {
                    counts.merge(key, 1L, Long::sum);
                }
            }
        });
        return counts;
    }

    private static List<String> table(List<AlarmComparison> alarms) {
        var table = new TextTable("MONITOR", "ALARM", "JOURNAL", "REPLAY", "FIRST IN THE REPLAY");
        for (AlarmComparison alarm : alarms) {
            table.add(
                    alarm.key().monitor(),
                    alarm.key().alarm(),
                    Long.toString(alarm.inJournal()),
                    alarm.count(),
                    alarm.first().map(TIME::format).orElse(""));
        }
        return table.lines();
    }

    private List<String> doubts(List<AlarmComparison> alarms) {
        Duration interval = Collections.max(
                tracks.values().stream().map(RecordedTrack::longestInterval).toList());
        List<String> doubts = new ArrayList<>();
        for (AlarmComparison alarm : alarms) {
            alarm.firstDoubt(interval)
                    .ifPresent(time -> doubts.add("The recording is too coarse to tell how often "
                            + alarm.key().alarm()
                            + " is raised, first at " + TIME.format(time)
                            + ": that depends on what happened inside an interval of "
                            + Durations.format(interval) + "."));
        }
        tracks.forEach((name, track) -> {
            if (track.gaps() > 0) {
                doubts.add(name + " was stale or not recorded " + (track.gaps() == 1 ? "once" : track.gaps() + " times")
                        + ", and counts as bad there.");
            }
        });
        return doubts;
    }
}
