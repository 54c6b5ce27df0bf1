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
import io.fascia.kit.segments.SegmentFont;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What hangs on the chip's outputs. Its rows and digits are numbered without gaps, and each digit is whole. */
record Glass(List<GlassElement> elements, List<DigitRow> rows) {
    /** A glass whose map is still to be found. */
    static final Glass UNKNOWN = of(List.of());

    static Glass of(List<GlassElement> elements) {
        int rows =
                elements.stream().mapToInt(element -> element.row() + 1).max().orElse(0);
        return new Glass(
                List.copyOf(elements),
                IntStream.range(0, rows)
                        .mapToObj(row -> new DigitRow(
                                digitsWith(elements, row, "a").size(),
                                digitsWith(elements, row, GlassElement.POINT),
                                digitsWith(elements, row, GlassElement.COLON)))
                        .toList());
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
        List<String> parts = lit.stream()
                .filter(element -> element.row() == row && element.digit().equals(OptionalInt.of(digit)))
                .map(GlassElement::name)
                .toList();
        String segments = parts.stream().filter(GlassElement.SEGMENTS::contains).collect(Collectors.joining());
        return new Digit(
                SegmentFont.segments(segments), parts.contains(GlassElement.POINT), parts.contains(GlassElement.COLON));
    }

    private static Set<Integer> digitsWith(List<GlassElement> elements, int row, String part) {
        return elements.stream()
                .filter(element -> element.row() == row && element.name().equals(part))
                .map(element -> element.digit().getAsInt())
                .collect(Collectors.toSet());
    }
}
