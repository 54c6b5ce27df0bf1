package io.fascia.scenario.steps;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import io.fascia.scenario.engine.SetSignal;
import io.fascia.scenario.engine.SteppedPanel;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps in which time passes, the plant changes, or somebody acts. */
record OperatorSteps(SteppedPanel panel, ZoneId zone) {
    static final String BY = "scenario";

    private static final List<String> VERBS = List.of(
            "set",
            "wait",
            "expect",
            "time",
            "write",
            "press",
            "ack",
            "silence",
            "reset",
            "shelve",
            "unshelve",
            "glitch",
            "unplug",
            "plug");
    private static final Duration LONGEST_WAIT = Duration.ofDays(7);
    private static final Duration USUAL_PRESS = Duration.ofMillis(200);
    private static final String BUTTON_PREFIX = "button.";

    Step parse(StepWords words) throws InvalidValueException {
        String verb = words.takeOneOf("a step", VERBS);
        return switch (verb) {
            case "expect" -> new Expectations(panel).parse(words);
            case "set" -> set(words);
            case "wait" -> pause(words.takeDuration(Duration.ZERO, LONGEST_WAIT));
            case "time" -> setClock(takeTime(words, zone).toInstant());
            case "write" -> write(words);
            case "press" -> namesMonitor(words) ? pressButton(words) : pressSignal(words);
            case "glitch", "unplug", "plug" ->
                upset(
                        verb,
                        words.takeService("device", Device.class, panel.services())
                                .id());
            default -> new AlarmSteps(panel).command(verb, words);
        };
    }

    /** A date, a time, and perhaps a zone. */
    static ZonedDateTime takeTime(StepWords words, ZoneId usualZone) throws InvalidValueException {
        String expected = "a date and a time such as 2030-06-15 05:59";
        String first = words.take(expected);
        String both = first.contains("T") ? first.replace('T', ' ') : first + " " + words.take(expected);
        ZoneId zone = words.left() > 0 ? words.take("a zone", CalendarTypes.ZONE) : usualZone;
        Matcher parts =
                Pattern.compile("([0-9]{4}-[0-9-]+) (([0-9]{1,2}):[0-9:]+)").matcher(both);
        try {
            if (parts.matches()) {
                String time = (parts.group(3).length() == 1 ? "0" : "") + parts.group(2);
                return LocalDate.parse(parts.group(1))
                        .atTime(LocalTime.parse(time))
                        .atZone(zone);
            }
        } catch (DateTimeException impossible) {
            throw new InvalidValueException(Wording.quote(both) + " is not on the calendar; give " + expected);
        }
        throw InvalidValueException.expected(expected, both);
    }

    private Step set(StepWords words) throws InvalidValueException {
        SetSignal signal = takeSetSignal(words);
        if (words.takeIf("bad")) {
            return doing(() -> signal.setBad("the scenario has set it bad"));
        }
        String value = words.take("a value, or bad");
        if (signal.description().holdsText()) {
            return doing(() -> signal.set(value));
        }
        double number = WriteTarget.parseValue(value, signal.description());
        return doing(() -> signal.set(number));
    }

    private SetSignal takeSetSignal(StepWords words) throws InvalidValueException {
        Signal signal = words.takeService("signal", Signal.class, panel.services());
        SetSignal settable = panel.setSignals().get(signal.name());
        if (settable == null) {
            throw new InvalidValueException(Wording.quote(signal.name())
                    + (signal.description().writeLimits().isPresent()
                            ? " is kept in the panel; use write"
                            : " is worked out by the panel; set the signals that it is made from"));
        }
        return settable;
    }

    private Step pause(Duration time) {
        return doing(() -> panel.advance(time));
    }

    /** The second of passing time lets those who look once a second notice the jump. */
    private Step setClock(Instant time) {
        return doing(() -> {
            if (!time.equals(panel.clock().now())) {
                panel.clock().setCalendar(time.minusSeconds(1));
                panel.advance(Duration.ofSeconds(1));
            }
        });
    }

    private Step write(StepWords words) throws InvalidValueException {
        Signal signal = words.takeService("signal", Signal.class, panel.services());
        double value = WriteTarget.parseValue(words.take("a value"), signal.description());
        SignalWrites writes =
                panel.services().find(SignalWrites.class, SignalWrites.NAME).orElseThrow();
        return () -> {
            CompletableFuture<WriteResult> ending =
                    writes.write(signal.name(), value, BY).toCompletableFuture();
            panel.advance(Duration.ZERO);
            WriteResult result = ending.getNow(WriteResult.DONE);
            return result.isDone() ? Verdict.DONE : Verdict.refused(result.reason());
        };
    }

    /** A name that is neither a monitor's nor a contact's may be a slip for either. */
    private boolean namesMonitor(StepWords words) throws InvalidValueException {
        String name = words.peek();
        List<String> monitors = panel.services().all(AlarmMonitor.class).stream()
                .map(AlarmMonitor::name)
                .toList();
        if (panel.setSignals().containsKey(name)) {
            return false;
        }
        if (monitors.contains(name)) {
            return true;
        }
        words.take("a monitor and its button, or a contact's signal");
        List<String> known = new ArrayList<>(monitors);
        known.addAll(panel.setSignals().keySet());
        throw new InvalidValueException("no monitor or contact is called " + Wording.quote(name) + "; "
                + Wording.nearest(name, known)
                        .map(near -> "did you mean " + near + "?")
                        .orElse("write press MONITOR BUTTON, or press SIGNAL"));
    }

    private Step pressSignal(StepWords words) throws InvalidValueException {
        SetSignal contact = takeSetSignal(words);
        return press(words, down -> contact.set(down ? 1 : 0));
    }

    private Step pressButton(StepWords words) throws InvalidValueException {
        String monitor = words.takeService("monitor", AlarmMonitor.class, panel.services())
                .name();
        for (Wiring wiring : panel.simulation().wirings()) {
            Map<String, Line> buttons = new LinkedHashMap<>();
            wiring.lines().stream()
                    .filter(line ->
                            wiring.owner().name().equals(monitor) && line.key().startsWith(BUTTON_PREFIX))
                    .forEach(line -> buttons.put(line.key().substring(BUTTON_PREFIX.length()), line));
            if (!buttons.isEmpty()) {
                Line button = Objects.requireNonNull(
                        buttons.get(words.takeOneOf("a button of " + monitor, buttons.keySet())));
                boolean restsHigh = button.idle() == Line.Idle.HIGH;
                return press(
                        words, down -> panel.simulation().setInput(wiring.owner(), button.key(), down != restsHigh));
            }
        }
        throw new InvalidValueException("monitor " + monitor + " has no buttons; use a step such as ack");
    }

    /** It starts from a released contact, since a press is a change. */
    private Step press(StepWords words, Consumer<Boolean> contact) throws InvalidValueException {
        Duration held = words.left() == 0 ? USUAL_PRESS : words.takeDuration(Duration.ofMillis(1), LONGEST_WAIT);
        return doing(() -> {
            contact.accept(false);
            panel.advance(USUAL_PRESS);
            contact.accept(true);
            panel.advance(held);
            contact.accept(false);
            panel.advance(USUAL_PRESS);
        });
    }

    private Step upset(String verb, ComponentId chip) throws InvalidValueException {
        if (panel.simulation().wirings().stream()
                .noneMatch(wiring -> wiring.owner().equals(chip))) {
            throw new InvalidValueException(chip + " has no model on the simulated board");
        }
        return doing(
                verb.equals("glitch")
                        ? () -> panel.simulation().glitch(chip)
                        : () -> panel.simulation().setPlugged(chip, verb.equals("plug")));
    }

    private Step doing(Runnable work) {
        return () -> {
            work.run();
            panel.advance(Duration.ZERO);
            return Verdict.DONE;
        };
    }
}
