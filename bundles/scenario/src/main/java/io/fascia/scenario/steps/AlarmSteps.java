package io.fascia.scenario.steps;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.alarm.Phase;
import io.fascia.api.signal.Signal;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.scenario.engine.SteppedPanel;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The alarm commands, and what can be expected of an alarm. */
record AlarmSteps(SteppedPanel panel) {
    private static final String SHELVED = "shelved";
    private static final String SUPPRESSED = "suppressed";
    private static final Duration LONGEST_SHELF = Duration.ofDays(3660);

    private interface Command {
        void giveTo(AlarmMonitor monitor) throws IOException;
    }

    Step command(String verb, StepWords words) throws InvalidValueException {
        String by = OperatorSteps.BY;
        if (verb.equals("silence") || verb.equals("reset")) {
            return giving(
                    takeMonitors(words),
                    verb.equals("reset") ? monitor -> monitor.reset(by) : monitor -> monitor.silence(by));
        }
        if (verb.equals("ack") && (words.left() == 0 || words.peek().equals("--monitor"))) {
            return giving(takeMonitors(words), monitor -> monitor.acknowledgeAll(by));
        }
        String alarm = takeAlarm(words);
        Command command =
                verb.equals("ack") ? monitor -> monitor.acknowledge(alarm, by) : monitor -> monitor.unshelve(alarm, by);
        if (verb.equals("shelve")) {
            Duration time = words.takeDuration(Duration.ZERO, LONGEST_SHELF);
            command = monitor -> monitor.shelve(alarm, time, by);
        }
        return giving(having(alarm, takeMonitors(words)), command);
    }

    Step expectation(StepWords words) throws InvalidValueException {
        String name = takeAlarm(words);
        List<String> states = Stream.concat(Stream.of(Phase.values()).map(Types::label), Stream.of(SHELVED, SUPPRESSED))
                .toList();
        String expected = words.takeOneOf("a phase", states);
        List<AlarmMonitor> monitors = having(name, takeMonitors(words));
        return () -> {
            List<List<String>> found =
                    monitors.stream().map(monitor -> statesOf(name, monitor)).toList();
            Optional<List<String>> other =
                    found.stream().filter(own -> !own.contains(expected)).findFirst();
            return Verdict.of(
                    other.isEmpty(), "alarm " + name, expected, String.join(" and ", other.orElse(List.of())));
        };
    }

    /** A built-in alarm is listed only while it is not normal. */
    private static List<String> statesOf(String name, AlarmMonitor monitor) {
        Optional<Alarm> alarm = find(name, monitor);
        List<String> states =
                new ArrayList<>(List.of(Types.label(alarm.map(Alarm::phase).orElse(Phase.NORMAL))));
        alarm.filter(Alarm::shelved).ifPresent(unused -> states.add(SHELVED));
        alarm.filter(AlarmFields::isSuppressed).ifPresent(unused -> states.add(SUPPRESSED));
        return states;
    }

    private String takeAlarm(StepWords words) throws InvalidValueException {
        Set<String> names = new LinkedHashSet<>();
        for (AlarmMonitor monitor : panel.services().all(AlarmMonitor.class)) {
            monitor.alarms().forEach(alarm -> names.add(alarm.name()));
        }
        if (words.peek().contains(":") && !names.isEmpty()) {
            panel.services().all(Signal.class).forEach(signal -> names.add("signal:" + signal.name()));
            panel.statuses()
                    .forEach(status ->
                            names.add("panel:" + status.component().toString().replace(' ', '-')));
        }
        return words.takeName("alarm", names);
    }

    private List<AlarmMonitor> takeMonitors(StepWords words) throws InvalidValueException {
        List<AlarmMonitor> all = panel.services().all(AlarmMonitor.class);
        if (all.isEmpty()) {
            throw new InvalidValueException("this panel has no monitor, and so no alarms");
        }
        return words.takeIf("--monitor")
                ? List.of(words.takeService("monitor", AlarmMonitor.class, panel.services()))
                : all;
    }

    private static List<AlarmMonitor> having(String alarm, List<AlarmMonitor> monitors) throws InvalidValueException {
        List<AlarmMonitor> having = monitors.stream()
                .filter(monitor -> alarm.contains(":") || find(alarm, monitor).isPresent())
                .toList();
        if (having.isEmpty()) {
            throw new InvalidValueException("that monitor has no alarm " + Wording.quote(alarm));
        }
        return having;
    }

    private static Optional<Alarm> find(String name, AlarmMonitor monitor) {
        return monitor.alarms().stream()
                .filter(alarm -> alarm.name().equals(name))
                .findFirst();
    }

    private Step giving(List<AlarmMonitor> monitors, Command command) {
        return () -> {
            panel.settle();
            Verdict verdict = Verdict.DONE;
            for (AlarmMonitor monitor : monitors) {
                try {
                    command.giveTo(monitor);
                } catch (IllegalArgumentException refusal) {
                    verdict = Verdict.refused(String.valueOf(refusal.getMessage()));
                }
            }
            panel.advance(Duration.ZERO);
            return verdict;
        };
    }
}
