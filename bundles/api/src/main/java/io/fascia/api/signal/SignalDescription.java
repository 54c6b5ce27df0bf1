package io.fascia.api.signal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * How a signal is shown, and whether it may be written. The unit is part of each reading.
 *
 * @param label what people call it; empty if that is its name
 * @param decimals empty if the source does not say
 * @param range the ends of its gauge and its trend; they never change its quality
 * @param states texts for whole numbers, in the order of the numbers
 * @param holdsText whether its value is a text, such as an order number, and never a number
 * @param writeLimits empty unless it may be written
 */
public record SignalDescription(
        String label,
        OptionalInt decimals,
        Optional<Range> range,
        Map<Long, String> states,
        boolean holdsText,
        Optional<WriteLimits> writeLimits) {

    /** A number that is only read, and of which nothing more is known. */
    public static final SignalDescription PLAIN =
            new SignalDescription("", OptionalInt.empty(), Optional.empty(), Map.of(), false, Optional.empty());

    public SignalDescription {
        states = states.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(states));
    }

    /** The ends of a gauge. */
    public record Range(double low, double high) {}

    /**
     * The values that may be written, both ends included.
     *
     * @param step how far a button moves the value; values between two steps may be written too
     */
    public record WriteLimits(double min, double max, double step) {}

    /** Empty if the value is no whole number, or has no text. */
    public Optional<String> stateText(double value) {
        return value == Math.rint(value) ? Optional.ofNullable(states.get((long) value)) : Optional.empty();
    }

    /** The number behind a state's text, in any letter case. */
    public Optional<Long> stateNumber(String text) {
        return states.entrySet().stream()
                .filter(state -> state.getValue().equalsIgnoreCase(text))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public SignalDescription withStates(Map<Long, String> texts) {
        return new SignalDescription(label, decimals, range, texts, holdsText, writeLimits);
    }

    public SignalDescription withDecimals(int count) {
        return new SignalDescription(label, OptionalInt.of(count), range, states, holdsText, writeLimits);
    }

    public SignalDescription holdingText() {
        return new SignalDescription(label, decimals, range, states, true, writeLimits);
    }
}
