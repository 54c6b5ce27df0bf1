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
import java.util.stream.Stream;

/** Reads a glass from its list: one line for each bit of RAM that lights something. */
final class SegmentMap {
    /** The glasses whose lists come with the driver. */
    static final List<String> BUILT_IN = List.of("pdc-6x1", "sonoff");

    static final String HEADER = "address,bit,segment,digit,row";

    private static final int BITS = Gn1621.ADDRESSES * Ram.CELL_BITS;
    private static final int MOST_DIGITS = BITS / GlassElement.SEGMENTS.size() + 2;
    private static final String MINUS = "minus";
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,31}");
    private static final Pattern SEGMENTS = Pattern.compile("[a-g]{1,7}");
    private static final List<String> UNIT_ICONS = List.of(Text.CELSIUS, Text.FAHRENHEIT, Text.KELVIN, Text.HUMIDITY);
    private static final Set<String> WORDS_FOR_POINT = Set.of("dp", "dot", ".");

    private static final Key<Integer> ADDRESS =
            Key.required("address", Types.whole(0, Gn1621.ADDRESSES - 1), "The RAM address, which is the SEG pin.");
    private static final Key<Integer> BIT =
            Key.required("bit", Types.whole(0, Ram.CELL_BITS - 1), "The bit at that address, which is the COM pin.");
    private static final Key<String> SEGMENT = Key.required(
            "segment",
            ValueType.of("a to g, point, colon, minus, or an icon's name such as celsius", SegmentMap::parseName),
            "What the bit lights.");
    private static final Key<Optional<Integer>> DIGIT =
            Key.optional("digit", Types.whole(0, MOST_DIGITS - 1), "Counted from 0, from the left; empty for an icon.");
    private static final Key<Integer> ROW =
            Key.withDefault("row", Types.whole(0, MOST_DIGITS - 1), "0", "Counted from 0, from the top.");
    private static final Table TABLE = new Table("a segment map", List.of(ADDRESS, BIT, SEGMENT, DIGIT, ROW), 2 * BITS);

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
        List<Entry> entries = entries(file);
        List<Problem> gaps = entries.isEmpty()
                ? List.of(new Problem(
                        new Place(file.name(), 1, ""), "lists no segments; to find them, start with glass = unknown"))
                : gaps(file.name(), entries);
        if (!gaps.isEmpty()) {
            throw new RejectedException(gaps);
        }
        return Glass.of(withSignsAsDigits(entries.stream().map(Entry::element).toList()));
    }

    /** The elements of a map that may still have gaps. */
    static List<GlassElement> elements(TextFile file) throws RejectedException {
        return entries(file).stream().map(Entry::element).toList();
    }

    /** One for each bit. Several lines may name a bit only if it lights several segments of one digit. */
    private static List<Entry> entries(TextFile file) throws RejectedException {
        Map<List<Integer>, Entry> byBit = new LinkedHashMap<>();
        TABLE.read(file, row -> {
            GlassElement element = element(row);
            return byBit.merge(
                    List.of(element.address(), element.bit()),
                    new Entry(element, row.line()),
                    (first, next) -> joined(row, first, element));
        });
        return List.copyOf(byBit.values());
    }

    private static Entry joined(Row row, Entry first, GlassElement next) {
        GlassElement known = first.element();
        if (!known.isSegment()
                || !next.isSegment()
                || known.row() != next.row()
                || !known.digit().equals(next.digit())) {
            throw row.abandon(
                    BIT,
                    "'" + next.bit() + "' is already on line " + first.line()
                            + "; only segments of one digit can share a bit");
        }
        return new Entry(
                new GlassElement(
                        known.address(), known.bit(), known.row(), known.digit(), sorted(known.name() + next.name())),
                first.line());
    }

    private static Optional<String> parseName(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        if (name.equals("-")) {
            return Optional.of(MINUS);
        }
        return Optional.of(WORDS_FOR_POINT.contains(name) ? GlassElement.POINT : name.replace("+", ""))
                .filter(NAME.asMatchPredicate());
    }

    private static GlassElement element(Row row) {
        String name = row.get(SEGMENT).equals(MINUS) && row.has(DIGIT) ? "g" : row.get(SEGMENT);
        boolean mark = name.equals(GlassElement.POINT) || name.equals(GlassElement.COLON);
        boolean segments = SEGMENTS.matcher(name).matches() && (name.length() == 1 || row.has(DIGIT));
        if (!mark && !segments) {
            return icon(row, name);
        }
        int digit = row.require(DIGIT, "give the digit that " + name + " belongs to, from 0 at the left");
        // A colon may have several parts, each on a bit of its own.
        if (!name.equals(GlassElement.COLON)) {
            for (String part : segments ? name.split("", name.length()) : new String[] {name}) {
                row.unique(SEGMENT, List.of(row.get(ROW), digit, part));
            }
        }
        return new GlassElement(
                row.get(ADDRESS), row.get(BIT), row.get(ROW), OptionalInt.of(digit), segments ? sorted(name) : name);
    }

    private static GlassElement icon(Row row, String name) {
        if (row.has(DIGIT)) {
            throw row.abandon(
                    SEGMENT,
                    Wording.quote(name)
                            + " is not part of a digit; use a to g, point or colon, or leave digit empty for an icon");
        }
        // Applications ask for these by name, so a misspelt one would stay dark without a word.
        Wording.nearest(name, UNIT_ICONS)
                .filter(icon -> !icon.equals(name))
                .ifPresent(icon ->
                        row.reject(SEGMENT, Wording.quote(name) + " would never be lit; did you mean " + icon + "?"));
        if (name.equals(MINUS)) {
            row.unique(SEGMENT, List.of(row.get(ROW), MINUS));
        }
        return new GlassElement(row.get(ADDRESS), row.get(BIT), row.get(ROW), OptionalInt.empty(), name);
    }

    private static String sorted(String segments) {
        return GlassElement.SEGMENTS.stream().filter(segments::contains).collect(Collectors.joining());
    }

    /** A minus that belongs to no digit stands before its row, as one more digit that has only segment g. */
    private static List<GlassElement> withSignsAsDigits(List<GlassElement> elements) {
        Set<Integer> signedRows = elements.stream()
                .filter(element -> element.name().equals(MINUS))
                .map(GlassElement::row)
                .collect(Collectors.toSet());
        return elements.stream()
                .map(element -> {
                    boolean sign = element.name().equals(MINUS);
                    if (!sign && (element.isIcon() || !signedRows.contains(element.row()))) {
                        return element;
                    }
                    OptionalInt digit = OptionalInt.of(element.digit().orElse(-1) + 1);
                    return new GlassElement(
                            element.address(), element.bit(), element.row(), digit, sign ? "g" : element.name());
                })
                .toList();
    }

    private static List<Problem> gaps(String file, List<Entry> entries) {
        Set<List<Integer>> digits = entries.stream()
                .map(Entry::element)
                .filter(GlassElement::isSegment)
                .map(element -> List.of(element.row(), element.digit().getAsInt()))
                .collect(Collectors.toSet());
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (Entry entry : entries) {
            gap(entry.element(), digits)
                    .ifPresent(gap ->
                            problems.putIfAbsent(gap, new Problem(new Place(file, entry.line(), DIGIT.name()), gap)));
        }
        return List.copyOf(problems.values());
    }

    private static Optional<String> gap(GlassElement element, Set<List<Integer>> digits) {
        int row = element.row();
        int digit = element.digit().orElse(0);
        return Stream.of(List.of(Math.max(0, row - 1), 0), List.of(row, Math.max(0, digit - 1)), List.of(row, digit))
                .filter(needed -> !digits.contains(needed))
                .findFirst()
                .map(needed -> "row " + needed.get(0) + " has no digit " + needed.get(1)
                        + "; number the rows, and the digits of each row, from 0 without gaps");
    }
}
