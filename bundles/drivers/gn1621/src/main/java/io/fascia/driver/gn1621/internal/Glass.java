package io.fascia.driver.gn1621.internal;

import io.fascia.api.Picture;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Tone;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.segments.DigitRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What hangs on the chip's outputs. Its rows and digits are numbered without gaps. */
record Glass(List<GlassElement> elements, List<DigitRow> rows) {
    /** A glass whose map is still to be found. */
    static final Glass UNKNOWN = of(List.of());

    static Glass of(List<GlassElement> elements) {
        int rows =
                elements.stream().mapToInt(element -> element.row() + 1).max().orElse(0);
        return new Glass(
                List.copyOf(elements),
                IntStream.range(0, rows).mapToObj(row -> row(elements, row)).toList());
    }

    private static DigitRow row(List<GlassElement> elements, int row) {
        Map<Integer, Set<Integer>> glyphs = elements.stream()
                .filter(element -> element.row() == row && element.isSegment())
                .collect(Collectors.groupingBy(
                        element -> element.digit().getAsInt(),
                        HashMap::new,
                        Collectors.mapping(GlassElement::glyph, Collectors.toUnmodifiableSet())));
        int digits = glyphs.size();
        glyphs.values().removeIf(bits -> bits.size() == GlassElement.SEGMENTS.size());
        return new DigitRow(
                digits,
                digitsWith(elements, row, GlassElement.POINT),
                digitsWith(elements, row, GlassElement.COLON),
                glyphs);
    }

    /** Partial digits are rare but at the left, so one that lacks little, or stands further right, is likely a slip. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Map<Integer, Set<Integer>> partial = rows.get(row).partial();
            for (int digit : new TreeSet<>(partial.keySet())) {
                boolean leading = IntStream.range(0, digit).allMatch(partial::containsKey);
                if (!leading || Objects.requireNonNull(partial.get(digit)).size() == GlassElement.SEGMENTS.size() - 1) {
                    doubts.add(
                            "digit " + digit + " of row " + row
                                    + " cannot light each of a to g alone, so it cannot show every number; check its lines in the map");
                }
            }
        }
        return doubts;
    }

    boolean isUnknown() {
        return elements.isEmpty();
    }

    Set<String> icons(int row) {
        return elements.stream()
                .filter(element -> element.isIcon() && element.row() == row)
                .map(GlassElement::name)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** How many of the chip's commons it uses. */
    int commons() {
        return elements.stream().mapToInt(element -> element.bit() + 1).max().orElse(0);
    }

    /** Sets the bit of each element that is to be lit. */
    void light(Ram ram, Predicate<GlassElement> lit) {
        elements.stream().filter(lit).forEach(element -> ram.light(Ram.CELL_BITS * element.address() + element.bit()));
    }

    /** What the glass looks like with these bits set; for an unknown glass, the bits themselves. */
    Picture picture(Pixels bits, Optional<Tone> tone) {
        if (isUnknown()) {
            return new MatrixPicture(bits, 1, false);
        }
        Predicate<GlassElement> isLit = element -> bits.at(element.address(), element.bit()) != Colour.OFF;
        List<GlassElement> lit = elements.stream().filter(isLit).toList();
        return new SegmentPicture(
                IntStream.range(0, rows.size())
                        .mapToObj(row -> IntStream.range(0, rows.get(row).digits())
                                .mapToObj(digit -> digit(lit, row, digit))
                                .toList())
                        .toList(),
                elements.stream()
                        .filter(GlassElement::isIcon)
                        .collect(Collectors.toMap(GlassElement::name, isLit::test, Boolean::logicalOr)),
                tone);
    }

    /** For {@link Wiring#fitted}: what each pair of outputs is bonded to, such as {@code SEG4.COM1 = 0 3 c}. */
    Map<String, String> bonds() {
        if (isUnknown()) {
            return Map.of("glass", "unknown");
        }
        return elements.stream()
                .collect(Collectors.toMap(
                        element -> "SEG" + element.address() + ".COM" + element.bit(),
                        element -> element.row() + " "
                                + (element.isIcon() ? "icon" : element.digit().getAsInt()) + " " + element.name()));
    }

    private static Digit digit(List<GlassElement> lit, int row, int digit) {
        List<GlassElement> parts = lit.stream()
                .filter(element -> element.row() == row && element.digit().equals(OptionalInt.of(digit)))
                .toList();
        List<String> names = parts.stream().map(GlassElement::name).toList();
        return new Digit(
                parts.stream().mapToInt(GlassElement::glyph).sum(),
                names.contains(GlassElement.POINT),
                names.contains(GlassElement.COLON));
    }

    private static Set<Integer> digitsWith(List<GlassElement> elements, int row, String part) {
        return elements.stream()
                .filter(element -> element.row() == row && element.name().equals(part))
                .map(element -> element.digit().getAsInt())
                .collect(Collectors.toSet());
    }
}
