package io.fascia.input.actions;

import io.fascia.api.signal.SignalWrites;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the column {@code do} asks for. */
sealed interface Task {
    String EXPECTED = "set NAME FORMULA, pulse NAME 500ms, ack, silence, reset or next READOUT";

    /** A verb, then perhaps a name, which may be in square brackets, then the rest. */
    Pattern FORM = Pattern.compile("(\\S+)(?: +(?:\\[([^\\]]+)]|(\\S+)))? *(.*)");

    /** Writes a formula's result. */
    record SetSignal(String signal, Formula value) implements Task {}

    /** Writes 1, and later 0. */
    record PulseSignal(String signal, Duration length) implements Task {}

    /** Turns a readout's page. */
    record NextPage(String readout) implements Task {}

    /** Acts on every monitor, as its own button would. */
    enum OnAlarms implements Task {
        ACK,
        SILENCE,
        RESET
    }

    static Task parse(String text) throws InvalidValueException {
        Matcher words = FORM.matcher(text);
        if (!words.matches()) {
            throw InvalidValueException.expected(EXPECTED, text);
        }
        String verb = words.group(1).toUpperCase(Locale.ROOT);
        String name = Objects.requireNonNullElse(words.group(2), Objects.requireNonNullElse(words.group(3), ""));
        String rest = words.group(4);
        if (verb.equals("SET") && !rest.isEmpty()) {
            return new SetSignal(name, Formula.parse(text, words.start(4), text.length()));
        }
        if (verb.equals("PULSE") && !rest.isEmpty()) {
            return new PulseSignal(
                    name,
                    Types.duration(Duration.ofMillis(10), SignalWrites.LONGEST_PULSE)
                            .parse(rest));
        }
        if (verb.equals("NEXT") && !name.isEmpty() && rest.isEmpty()) {
            return new NextPage(name);
        }
        return Stream.of(OnAlarms.values())
                .filter(task -> task.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> InvalidValueException.expected(EXPECTED, text));
    }
}
