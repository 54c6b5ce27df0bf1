package io.fascia.scenario.steps;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.scenario.engine.SteppedPanel;
import io.fascia.scenario.judge.HornJudge;
import io.fascia.scenario.judge.LampJudge;
import io.fascia.scenario.judge.TextJudge;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The steps that start with {@code expect}. */
record Expectations(SteppedPanel panel) {
    private static final List<String> SUBJECTS = List.of("alarm", "lamp", "text", "horn", "signal", "written");

    Step parse(StepWords words) throws InvalidValueException {
        Step judgement =
                switch (words.takeOneOf("something to expect", SUBJECTS)) {
                    case "alarm" -> new AlarmSteps(panel).expectation(words);
                    case "lamp" -> lamp(words);
                    case "text" -> text(words);
                    case "horn" -> horn(words);
                    case "signal" -> signal(words);
                    default -> written(words);
                };
        return () -> {
            panel.settle();
            return judgement.run();
        };
    }

    private Step lamp(StepWords words) throws InvalidValueException {
        LampBank bank = words.takeService("lamp bank", LampBank.class, panel.services());
        int channel = words.takeIndex("lamp", bank.name(), bank.channels());
        String expected = words.takeOneOf("what a lamp does", LampJudge.modes());
        return () -> {
            String found = new LampJudge(panel, bank, channel).watch();
            return Verdict.of(found.equals(expected), "lamp " + channel + " of " + bank.name(), expected, found)
                    .on(bank);
        };
    }

    private Step text(StepWords words) throws InvalidValueException {
        TextDisplay display = words.takeService("display", TextDisplay.class, panel.services());
        boolean hasRow =
                words.left() > 1 && !words.nextIsQuoted() && words.peek().matches("-?[0-9]+");
        int row = hasRow ? words.takeIndex("row", display.name(), display.rows()) : 0;
        String expected = words.take("the text, in quotes");
        return () -> Verdict.of(new TextJudge(panel, display, row).objection(expected))
                .on(display);
    }

    private Step horn(StepWords words) throws InvalidValueException {
        var judge = new HornJudge(panel);
        String expected = words.takeOneOf("what a horn does", List.of("on", "off"));
        if (!judge.hasHorn()) {
            throw new InvalidValueException("this panel has no horn; give its monitor the key horn");
        }
        return () -> {
            String found = judge.sounds() ? "on" : "off";
            return Verdict.of(found.equals(expected), "the horn", expected, found);
        };
    }

    private Step signal(StepWords words) throws InvalidValueException {
        Signal signal = words.takeService("signal", Signal.class, panel.services());
        String expected = words.peek();
        Predicate<Observation> holds = takeValue(words, signal.description());
        return () -> {
            Observation seen = signal.observe();
            String found = seen.value().isPresent()
                    ? SignalFormat.number(seen.value().getAsDouble())
                            + seen.text().map(state -> " (" + state + ")").orElse("")
                    : seen.text().map(Wording::quote).orElse("bad: " + seen.reason());
            return Verdict.of(holds.test(seen), signal.name(), expected, found);
        };
    }

    /** A number matches the value itself, or the value as it is shown with the signal's decimals. */
    private static Predicate<Observation> takeValue(StepWords words, SignalDescription description)
            throws InvalidValueException {
        if (words.takeIf("bad")) {
            return seen -> !seen.isGood();
        }
        boolean quoted = words.nextIsQuoted();
        String text = words.take("a value, or bad");
        if (description.holdsText() || (quoted && description.states().isEmpty())) {
            return seen -> seen.text().map(String::strip).equals(Optional.of(text.strip()));
        }
        double number = WriteTarget.parseValue(text, description);
        return seen -> seen.value().stream()
                .anyMatch(value -> isSame(value, number)
                        || SignalFormat.rounded(value, description).doubleValue() == number);
    }

    /** Each write answers one expectation, and so do those before it. */
    private Step written(StepWords words) throws InvalidValueException {
        Signal signal = words.takeService("signal", Signal.class, panel.services());
        if (signal.description().writeLimits().isEmpty()) {
            throw new InvalidValueException(Wording.quote(signal.name()) + " is not writable; give it write = yes");
        }
        String expected = words.peek();
        OptionalDouble wanted = words.takeIf("nothing")
                ? OptionalDouble.empty()
                : OptionalDouble.of(WriteTarget.parseValue(words.take("a value, or nothing"), signal.description()));
        return () -> {
            List<Double> writes = panel.written(signal.name());
            int match = IntStream.range(0, writes.size())
                    .filter(write -> wanted.isPresent() && isSame(writes.get(write), wanted.getAsDouble()))
                    .findFirst()
                    .orElse(-1);
            if (match >= 0 || (wanted.isEmpty() && writes.isEmpty())) {
                writes.subList(0, match + 1).clear();
                return Verdict.of(Optional.empty());
            }
            String found = writes.stream().limit(10).map(SignalFormat::number).collect(Collectors.joining(", "));
            return Verdict.of(Optional.of("expected " + expected + " to be written to " + signal.name()
                    + ", but it got " + (found.isEmpty() ? "nothing" : found)));
        };
    }

    private static boolean isSame(double one, double other) {
        return one == other || SignalFormat.number(one).equals(SignalFormat.number(other));
    }
}
