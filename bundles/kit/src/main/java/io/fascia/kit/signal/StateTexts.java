package io.fascia.kit.signal;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code 0=STOP; 1=AUTO; 2=HAND}. */
final class StateTexts {
    private static final int MOST_STATES = 256;
    private static final String EXPECTED = "whole numbers with their texts, such as 0=STOP; 1=AUTO";
    private static final String NUMBER = "[+-]?[0-9]{1,15}|0[xX][0-9a-fA-F]{1,12}";
    private static final Pattern STATE = Pattern.compile("(" + NUMBER + ") *= *(.+)");

    /** A comma serves too, where the next state follows it. */
    private static final Pattern SEPARATOR = Pattern.compile(";|,(?= ?(?:" + NUMBER + ") ?=)");

    /** A separator was left out, and the next state has become part of this one's text. */
    private static final Pattern RUN_ON = Pattern.compile("[ |/](?:" + NUMBER + ") ?=");

    private static final ValueType<String> TEXT = Types.text(64).map(Wording::printable);

    static final ValueType<Map<Long, String>> TYPE = new ValueType<>(EXPECTED, List.of(), StateTexts::parse);

    private StateTexts() {}

    private static Map<Long, String> parse(String text) throws InvalidValueException {
        List<String> parts = SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty() || parts.size() > MOST_STATES) {
            throw new InvalidValueException("has " + parts.size() + " states; give 1 to " + MOST_STATES);
        }
        Map<Long, String> states = new TreeMap<>();
        for (String part : parts) {
            Matcher state = STATE.matcher(part);
            if (!state.matches() || RUN_ON.matcher(state.group(2)).find()) {
                throw InvalidValueException.expected(EXPECTED, part);
            }
            String digits = state.group(1);
            long number = digits.regionMatches(true, 0, "0x", 0, 2) ? Long.decode(digits) : Long.parseLong(digits);
            if (states.put(number, TEXT.parse(state.group(2))) != null) {
                throw new InvalidValueException("has two texts for " + number + "; keep one of the two");
            }
        }
        return Collections.unmodifiableMap(states);
    }
}
