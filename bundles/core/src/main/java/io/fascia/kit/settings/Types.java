package io.fascia.kit.settings;

import io.fascia.api.bus.Pin;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The types of value that settings share. */
public final class Types {
    private static final int LONGEST_NAME = 128;
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]{1,10}");
    private static final Pattern HEX = Pattern.compile("0[xX][0-9a-fA-F]{1,8}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");
    private static final Pattern PIN = Pattern.compile("(?:([^,]{1,64}):)?([0-9]{1,5}|\\p{L}[^,:]{0,30})");
    /** A line's name can have spaces, but this is a list that lacks its commas. */
    private static final Pattern SEVERAL_PINS = Pattern.compile("(?i)gpio(chip[0-9]+:)?[0-9]+\\s+(gpio|[0-9]).*");

    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;]");
    private static final Set<String> YES = Set.of("true", "yes", "on", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "0");

    private Types() {}

    public static ValueType<String> text(int longest) {
        return ValueType.of(
                "text of at most " + longest + " characters",
                text -> Optional.of(text).filter(value -> value.length() <= longest));
    }

    /** The name of another component or of a signal. */
    public static ValueType<String> name() {
        return ValueType.of(
                "a name",
                text -> Optional.of(text)
                        .filter(name ->
                                name.length() <= LONGEST_NAME && name.chars().noneMatch(Character::isISOControl)));
    }

    /** A path as written; {@link Values#resolve} anchors it. */
    public static ValueType<Path> path() {
        return ValueType.of("a path", text -> {
            try {
                return Optional.of(Path.of(text));
            } catch (InvalidPathException unusable) {
                return Optional.empty();
            }
        });
    }

    /** Decimal, where a leading zero changes nothing, or hexadecimal after {@code 0x}. */
    public static ValueType<Integer> whole(int min, int max) {
        return ValueType.of(
                "a whole number from " + min + " to " + max,
                text -> parseWhole(text)
                        .filter(value -> value >= min && value <= max)
                        .map(Long::intValue));
    }

    /** Any finite number. */
    public static ValueType<Double> number() {
        return ValueType.of("a number such as -1.5", Types::parseNumber);
    }

    public static ValueType<Double> number(double min, double max) {
        return ValueType.of(
                "a number from " + plain(min) + " to " + plain(max) + " (with a decimal point)",
                text -> parseNumber(text).filter(value -> value >= min && value <= max));
    }

    /** A whole percentage; the sign may be left out. */
    public static ValueType<Integer> percent(int min) {
        return ValueType.of(
                "a percentage from " + min + "% to 100%",
                text -> parseWhole(text.replaceFirst(" ?%$", ""))
                        .filter(value -> value >= min && value <= 100)
                        .map(Long::intValue));
    }

    public static ValueType<Boolean> flag() {
        return ValueType.of(
                "yes or no",
                text -> Optional.of(text.toLowerCase(Locale.ROOT))
                        .filter(word -> YES.contains(word) || NO.contains(word))
                        .map(YES::contains));
    }

    public static ValueType<Duration> duration(Duration min, Duration max) {
        return ValueType.of(
                "a duration from " + Durations.format(min) + " to " + Durations.format(max) + ", with its unit",
                text -> Durations.parse(text).filter(value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0));
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Types::label);
    }

    /** One of the values, by its label, in any letter case. */
    public static <T> ValueType<T> choice(List<T> values, Function<T, String> label) {
        List<String> labels = values.stream().map(label).toList();
        return new ValueType<>(
                Wording.oneOf(labels),
                labels,
                text -> values.stream()
                        .filter(value -> label.apply(value).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> InvalidValueException.expected(Wording.oneOf(labels), text)));
    }

    /** How users write an enum's constant. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static ValueType<Pin> pin() {
        return ValueType.of(
                "a pin such as 17, GPIO17 or gpiochip1:5",
                text -> Optional.of(PIN.matcher(text))
                        .filter(pin ->
                                pin.matches() && !SEVERAL_PINS.matcher(text).matches())
                        .map(pin -> new Pin(Optional.ofNullable(pin.group(1)).map(String::strip), pin.group(2))));
    }

    /** Values between commas or semicolons. */
    public static <T> ValueType<List<T>> list(ValueType<T> type, int longest) {
        String expected = "1 to " + longest + " values between commas, each " + type.expected();
        return new ValueType<>(expected, List.of(), text -> {
            String[] items = LIST_SEPARATOR.split(text, -1);
            if (items.length > longest) {
                throw new InvalidValueException("has " + items.length + " values; the limit is " + longest);
            }
            List<T> values = new ArrayList<>();
            for (String item : items) {
                if (item.isBlank()) {
                    throw InvalidValueException.expected(expected, text);
                }
                values.add(type.parse(item.strip()));
            }
            return List.copyOf(values);
        });
    }

    private static Optional<Long> parseWhole(String text) {
        if (HEX.matcher(text).matches()) {
            return Optional.of(Long.parseLong(text.substring(2), 16));
        }
        return WHOLE.matcher(text).matches() ? Optional.of(Long.parseLong(text)) : Optional.empty();
    }

    private static Optional<Double> parseNumber(String text) {
        return Optional.of(text)
                .filter(number -> number.length() <= LONGEST_NAME
                        && DECIMAL.matcher(number).matches())
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
