package io.fascia.scenario.replay;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.panel.RefusedException;
import io.fascia.scenario.engine.PanelPlan;
import io.fascia.scenario.engine.SetSignal;
import io.fascia.scenario.engine.SteppedPanel;
import io.fascia.scenario.replay.RecordedTrack.Move;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;

/** One run of a recording through a configuration. */
final class ReplayRun {
    private static final int EVENTS_AT_ONCE = 1000;

    private final Map<AlarmKey, List<Instant>> raised = new HashMap<>();
    private final Map<String, Long> lastEvents = new HashMap<>();
    private final Queue<Cursor> cursors = new PriorityQueue<>(
            Comparator.comparing((Cursor cursor) -> cursor.moves.element().time())
                    .thenComparing(cursor -> cursor.name));
    private final SteppedPanel panel;
    private final PeakGuess guess;

    /** How far one signal has been played. */
    private final class Cursor {
        private final String name;
        private final RecordedTrack track;
        private final Deque<Move> moves = new ArrayDeque<>();
        private int next;

        Cursor(String name, RecordedTrack track) {
            this.name = name;
            this.track = track;
        }

        void queueNextMove() {
            if (moves.isEmpty() && next < track.size()) {
                moves.addAll(track.moves(next++, guess));
            }
            if (!moves.isEmpty()) {
                cursors.add(this);
            }
        }
    }

    private ReplayRun(SteppedPanel panel, PeakGuess guess) {
        this.panel = panel;
        this.guess = guess;
    }

    /** When each alarm was raised. */
    static Map<AlarmKey, List<Instant>> of(
            PanelPlan plan, Map<String, RecordedTrack> tracks, TimeSpan span, PeakGuess guess)
            throws IOException, RefusedException {
        try (SteppedPanel panel = SteppedPanel.start(plan, span.since())) {
            var run = new ReplayRun(panel, guess);
            run.play(tracks, span.until());
            return run.raised;
        }
    }

    private void play(Map<String, RecordedTrack> tracks, Instant end) {
        List<AlarmMonitor> monitors = panel.services().all(AlarmMonitor.class);
        for (AlarmMonitor monitor : monitors) {
            monitor.alarms()
                    .forEach(alarm -> raised.put(new AlarmKey(monitor.name(), alarm.name()), new ArrayList<>()));
        }
        tracks.forEach((name, track) -> new Cursor(name, track).queueNextMove());
        while (!cursors.isEmpty()) {
            Cursor cursor = cursors.remove();
            Move move = cursor.moves.remove();
            advanceTo(move.time(), monitors);
            SetSignal signal = Objects.requireNonNull(panel.setSignals().get(cursor.name));
            if (move.text().isPresent()) {
                signal.set(move.text().get());
            } else if (Double.isNaN(move.value())) {
                signal.setBad("the recording has no good value");
            } else {
                signal.set(move.value());
            }
            cursor.queueNextMove();
        }
        advanceTo(end.plusMillis(100), monitors);
    }

    /** A journal forgets its oldest events, so they are taken as they come. */
    private void advanceTo(Instant time, List<AlarmMonitor> monitors) {
        if (!time.isAfter(panel.clock().now())) {
            return;
        }
        panel.advance(Duration.between(panel.clock().now(), time));
        for (AlarmMonitor monitor : monitors) {
            while (monitor.lastEvent() > lastEvents.getOrDefault(monitor.name(), 0L)) {
                for (AlarmEvent event :
                        monitor.eventsAfter(lastEvents.getOrDefault(monitor.name(), 0L), EVENTS_AT_ONCE)) {
                    lastEvents.put(monitor.name(), event.id());
                    if (event.type() == AlarmEvent.Type.RAISED) {
                        raised.computeIfAbsent(new AlarmKey(monitor.name(), event.alarm()), unused -> new ArrayList<>())
                                .add(event.time());
                    }
                }
            }
        }
    }
}
