package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Text;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a glass from its list: one line for each bit of RAM that lights something. */
final class SegmentMap {
    /** The glasses whose lists come with the driver. */
    static final List<String> BUILT_IN = List.of("pdc-6x1", "sonoff");

    private static final int BITS = Gn1621.ADDRESSES * Ram.CELL_BITS;
    private static final int MOST_DIGITS = BITS / GlassElement.SEGMENTS.size();
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,31}");
    private static final List<String> UNIT_ICONS = List.of(Text.CELSIUS, Text.FAHRENHEIT, Text.KELVIN, Text.HUMIDITY);
    private static final Set<String> WORDS_FOR_POINT = Set.of("dp", "dot", ".");

    private static final Key<Integer> ADDRESS =
            Key.required("address", Types.whole(0, Gn1621.ADDRESSES - 1), "The RAM address, which is the SEG pin.");
    private static final Key<Integer> BIT =
            Key.required("bit", Types.whole(0, Ram.CELL_BITS - 1), "The bit at that address, which is the COM pin.");
    private static final Key<String> SEGMENT = Key.required(
            "segment",
            ValueType.of("a to g, point, colon, or an icon's name such as celsius", SegmentMap::parseName),
            "What the bit lights.");
    private static final Key<Optional<Integer>> DIGIT =
            Key.optional("digit", Types.whole(0, MOST_DIGITS - 1), "Counted from 0, from the left; empty for an icon.");
    private static final Key<Integer> ROW =
            Key.withDefault("row", Types.whole(0, MOST_DIGITS - 1), "0", "Counted from 0, from the top.");
    private static final Table TABLE = new Table("a segment map", List.of(ADDRESS, BIT, SEGMENT, DIGIT, ROW), BITS);

    private SegmentMap() {}

    private record Entry(GlassElement element, int line) {}

    static Glass builtIn(String name) {
        try (InputStream list = Objects.requireNonNull(SegmentMap.class.getResourceAsStream(name + ".csv"))) {
            return read(new TextFile(name, new String(list.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException | RejectedException damaged) {
            throw new IllegalStateException("the built-in glass " + name + " cannot be read", damaged);
        }
    }

    static Glass read(TextFile file) throws RejectedException {
        List<Entry> entries = TABLE.read(file, row -> new Entry(element(row), row.line()));
        List<Problem> gaps = entries.isEmpty()
                ? List.of(new Problem(
                        new Place(file.name(), 1, ""), "lists no segments; to find them, start with glass = unknown"))
                : gaps(file.name(), entries);
        if (!gaps.isEmpty()) {
            throw new RejectedException(gaps);
        }
        return Glass.of(entries.stream().map(Entry::element).toList());
    }

    private static Optional<String> parseName(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        return Optional.of(WORDS_FOR_POINT.contains(name) ? GlassElement.POINT : name)
                .filter(NAME.asMatchPredicate());
    }

    private static GlassElement element(Row row) {
        String name = row.get(SEGMENT);
        boolean partOfADigit = GlassElement.PARTS_OF_A_DIGIT.contains(name);
        if (!partOfADigit && row.has(DIGIT)) {
            throw row.abandon(
                    SEGMENT,
                    Wording.quote(name)
                            + " is not part of a digit; use a to g, point or colon, or leave digit empty for"
                            + " an icon");
        }
        // Applications ask for these by name, so a misspelt one would stay dark without a word.
        Wording.nearest(name, UNIT_ICONS)
                .filter(icon -> !icon.equals(name))
                .ifPresent(icon ->
                        row.reject(SEGMENT, Wording.quote(name) + " would never be lit; did you mean " + icon + "?"));
        OptionalInt digit = partOfADigit
                ? OptionalInt.of(row.require(DIGIT, "give the digit that " + name + " belongs to, from 0 at the left"))
                : OptionalInt.empty();
        var element = new GlassElement(row.get(ADDRESS), row.get(BIT), row.get(ROW), digit, name);
        row.unique(BIT, List.of(element.address(), element.bit()));
        // An icon or a colon may have several parts, each on a bit of its own.
        if (partOfADigit && !name.equals(GlassElement.COLON)) {
            row.unique(SEGMENT, List.of(element.row(), digit, name));
        }
        return element;
    }

    /** A digit that lacks a segment would show one number as another. */
    private static List<Problem> gaps(String file, List<Entry> entries) {
        Map<List<Integer>, List<String>> digits = entries.stream()
                .map(Entry::element)
                .filter(element -> !element.isIcon())
                .collect(Collectors.groupingBy(
                        element -> List.of(element.row(), element.digit().getAsInt()),
                        Collectors.mapping(GlassElement::name, Collectors.toList())));
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (Entry entry : entries) {
            gap(entry.element(), digits)
                    .ifPresent(gap ->
                            problems.putIfAbsent(gap, new Problem(new Place(file, entry.line(), DIGIT.name()), gap)));
        }
        return List.copyOf(problems.values());
    }

    private static Optional<String> gap(GlassElement element, Map<List<Integer>, List<String>> digits) {
        int row = element.row();
        int digit = element.digit().orElse(0);
        for (List<Integer> needed : List.of(List.of(Math.max(0, row - 1), 0), List.of(row, Math.max(0, digit - 1)))) {
            if (!digits.containsKey(needed)) {
                return Optional.of("row " + needed.get(0) + " has no digit " + needed.get(1)
                        + "; number the rows, and the digits of each row, from 0 without gaps");
            }
        }
        List<String> missing = new ArrayList<>(GlassElement.SEGMENTS);
        missing.removeAll(digits.getOrDefault(List.of(row, digit), List.of()));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("digit " + digit + " of row " + row + " has no segment " + Wording.oneOf(missing)
                        + "; list all of a to g, or leave the digit out");
    }
}
