package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A formula that has been read and found sound. It is immutable, and working it out takes a bounded time: it has no
 * loops, and every number has a bounded size. Two formulas are equal if their texts are.
 */
public final class Formula {
    /** In characters. */
    public static final int LONGEST = 1000;

    /** For a key or a column that holds a condition or a value. */
    public static final ValueType<Formula> TYPE =
            new ValueType<>("a formula such as pressure > 2.5", List.of(), Formula::parse);

    /** As {@link #TYPE}, for those who implement {@link FormulaInputs#recall}. */
    public static final ValueType<Formula> TYPE_WITH_MEMORY = new ValueType<>(
            TYPE.expected(), List.of(), text -> new Formula(text, FormulaParser.parse(text, 0, text.length(), true)));

    private final String text;
    private final Expression root;

    Formula(String text, Expression root) {
        this.text = text;
        this.root = root;
    }

    /** The exception's message starts with the place, as in "character 7: ...". */
    public static Formula parse(String text) throws InvalidValueException {
        return parse(text, 0, text.length());
    }

    /** Reads a part of a longer text, such as a template. Places are counted from the start of the whole text. */
    public static Formula parse(String whole, int from, int to) throws InvalidValueException {
        return new Formula(whole.substring(from, to), FormulaParser.parse(whole, from, to, false));
    }

    /** Reads a part of a text that holds formulas between commas or semicolons. */
    public static List<Formula> parseArguments(String whole, int from, int to) throws InvalidValueException {
        return FormulaParser.parseArguments(whole, from, to);
    }

    /** The formula that is just this signal, whatever characters its name has. */
    public static Formula ofSignal(String name) {
        return new Formula(name, new Expression.SignalValue(Expression.NOWHERE, name));
    }

    /** The value or the text. If it is not good, the reason names the input or the operation that is the cause. */
    public Observation evaluate(FormulaInputs inputs) {
        return new Evaluator(inputs).result(root, false);
    }

    /** As {@link #evaluate}, for a condition or a number: a pure text is bad. */
    public Observation evaluateNumber(FormulaInputs inputs) {
        return new Evaluator(inputs).result(root, true);
    }

    /** Whether a result is good and not 0. */
    public static boolean isTrue(Observation result) {
        return result.value().orElse(0) != 0;
    }

    /** The name, if the formula is one signal and nothing else. */
    public Optional<String> soleSignal() {
        return root instanceof Expression.SignalValue signal ? Optional.of(signal.name()) : Optional.empty();
    }

    /** The signals that it names, each once. */
    public List<String> signals() {
        return parts(Expression.SignalUse.class)
                .map(Expression.SignalUse::name)
                .distinct()
                .toList();
    }

    public boolean usesAlarms() {
        return parts(Expression.AlarmCount.class).findAny().isPresent();
    }

    /** Whether it can change with the time of day alone, which happens only at a whole minute. */
    public boolean usesTimeOfDay() {
        return parts(Expression.During.class).findAny().isPresent();
    }

    /** Its functions with a memory. One that is inside another comes first. */
    public List<MemoryCall> memoryCalls() {
        return parts(Expression.Recall.class).map(Expression.Recall::call).toList();
    }

    /** For {@link Kind#needs}, given where the formula is written. */
    public List<Need> needs(Place place) {
        Map<String, Need> needs = new LinkedHashMap<>();
        parts(Expression.SignalUse.class)
                .forEach(use -> needs.putIfAbsent(use.name(), new Need(Signal.class, use.name(), use.placeIn(place))));
        return List.copyOf(needs.values());
    }

    /** For {@link Kind#crossCheck}: finds unknown alarms and states, and text where a number is needed. */
    public void crossCheck(Place place, CrossCheck panel) {
        new FormulaCheck(place, panel).check(root, false);
    }

    /** As {@link #crossCheck}, for a formula that must give a condition or a number. */
    public void crossCheckNumber(Place place, CrossCheck panel) {
        new FormulaCheck(place, panel).check(root, true);
    }

    /** Whether it gives a text and no number, given which signals hold only text. */
    public boolean givesText(Predicate<String> isTextSignal) {
        return root.givesText(isTextSignal);
    }

    Expression root() {
        return root;
    }

    private <T> Stream<T> parts(Class<T> type) {
        return root.parts().stream().filter(type::isInstance).map(type::cast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** As it was written. */
    @Override
    public String toString() {
        return text;
    }
}
