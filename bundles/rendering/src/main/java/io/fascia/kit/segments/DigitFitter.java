package io.fascia.kit.segments;

import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Text;
import io.fascia.kit.segments.MarkedGlyph.Colons;
import io.fascia.kit.segments.MarkedGlyph.Mark;
import io.fascia.kit.segments.MarkedGlyph.Points;
import io.fascia.kit.text.Bars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries the ways to show one text on one row, in the order that {@link DigitRow#layOut} gives. */
final class DigitFitter {
    private static final Pattern NEGATIVE = Pattern.compile(" *-[0-9]");
    private static final Digit DARK = new Digit(0, false, false);
    private static final Digit TOO_HIGH = new Digit(SegmentFont.segments("a"), false, false);
    private static final Digit TOO_LOW = new Digit(SegmentFont.segments("d"), false, false);

    private static final int MINUS = SegmentFont.segments("g");
    private static final int ONE = SegmentFont.segments("bc");

    /** A bar grows in level strokes. Upright ones would read as ones. */
    private static final String BAR_FILLINGS = "_=≡";

    private final DigitRow row;
    private final Text text;
    private final String written;

    DigitFitter(DigitRow row, Text text) {
        this.row = row;
        this.text = text;
        this.written = SegmentFont.REPERTOIRE.spell(withLongestBars());
    }

    /** Whether it stands still with all its digits and points. A colon may still show as a point or a dash. */
    boolean hasRoom() {
        return Stream.of(Colons.AS_COLONS_OR_POINTS, Colons.AS_DASHES)
                .anyMatch(colons -> place(written, Points.AS_POINTS, colons).isPresent());
    }

    RowLayout layOut() {
        boolean inFont = text.text().codePoints().allMatch(next -> next == '.' || next == ':' || SegmentFont.has(next));
        return place(written, Points.AS_POINTS, Colons.AS_COLONS)
                .filter(digits -> inFont)
                .map(digits -> new RowLayout(digits, row.digits(), true))
                .orElseGet(() -> new RowLayout(approximate(), row.digits(), false));
    }

    /** Bars give up a place where that brings a number to the glass's point. */
    private String withLongestBars() {
        int bars = text.bars().size();
        return IntStream.iterate(row.digits(), room -> bars > 0 && room > bars, room -> room - 1)
                .mapToObj(room -> Bars.spell(text, room, BAR_FILLINGS))
                .filter(spelled -> place(
                                SegmentFont.REPERTOIRE.spell(spelled), Points.AS_POINTS, Colons.AS_COLONS_OR_POINTS)
                        .isPresent())
                .findFirst()
                .orElseGet(() -> Bars.spell(text, bars, BAR_FILLINGS));
    }

    private List<Digit> approximate() {
        Optional<LabelledNumber> quantity = LabelledNumber.parse(written);
        return quantity.flatMap(this::round)
                .or(() -> quantity.filter(number -> number.overflows(whole ->
                                place(whole, Points.AS_POINTS, Colons.AS_COLONS).isPresent()))
                        .map(number -> Collections.nCopies(row.digits(), number.isNegative() ? TOO_LOW : TOO_HIGH)))
                .or(this::squeeze)
                .orElseGet(this::loop);
    }

    private Optional<List<Digit>> round(LabelledNumber quantity) {
        // Leading zeros may be part of a name, such as P007, so they stay while there is room.
        return Stream.concat(
                        Stream.of(quantity.label() + quantity.number() + quantity.unit()),
                        quantity.roundings(row.digits()))
                .flatMap(rounded -> place(rounded, Points.AS_POINTS, Colons.AS_COLONS).stream())
                .findFirst();
    }

    private Optional<List<Digit>> squeeze() {
        for (Points points : Points.values()) {
            for (Colons colons : Colons.values()) {
                Optional<List<Digit>> placed =
                        place(written, points, colons).or(() -> place(written.strip(), points, colons));
                if (placed.isPresent()) {
                    return placed;
                }
            }
        }
        return Optional.empty();
    }

    /** Moving text passes every digit, so it can use the glass's points only if every digit has one. */
    private List<Digit> loop() {
        Points points = row.points().size() == row.digits() ? Points.AS_POINTS : Points.AS_UNDERSCORES;
        List<Digit> loop = new ArrayList<>();
        for (MarkedGlyph cell : MarkedGlyph.spell(written.strip(), points, Colons.AS_DASHES, text.colonsLit())) {
            loop.add(new Digit(cell.glyph(), cell.mark() == Mark.POINT, false));
        }
        loop.addAll(Collections.nCopies(Math.max(1, row.digits() - 1), DARK));
        // The text starts on the first whole digit.
        Collections.rotate(loop, (int) IntStream.range(0, row.digits() - 1)
                .takeWhile(row.partial()::containsKey)
                .count());
        return loop;
    }

    /** Puts the text as near to its alignment as its marks allow. */
    private Optional<List<Digit>> place(String characters, Points points, Colons colons) {
        boolean signed =
                !row.partial().isEmpty() && NEGATIVE.matcher(characters).lookingAt();
        List<MarkedGlyph> cells = MarkedGlyph.spell(
                signed ? characters.stripLeading().substring(1) : characters, points, colons, text.colonsLit());
        int spare = row.digits() - cells.size();
        return IntStream.rangeClosed(0, spare)
                .map(shift -> text.align() == Text.Align.LEFT ? shift : spare - shift)
                .mapToObj(first -> placeFrom(first, cells)
                        .flatMap(digits -> signed ? withMinus(digits, first) : Optional.of(digits)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The minus takes the nearest digit on the left that has one; or it shares a half digit with the number's 1. */
    private Optional<List<Digit>> withMinus(List<Digit> number, int first) {
        List<Digit> digits = new ArrayList<>(number);
        for (int place = first - 1; place >= 0; place--) {
            if (row.canForm(place, MINUS)) {
                digits.set(place, new Digit(MINUS, false, false));
                return Optional.of(digits);
            }
        }
        Digit leading = digits.get(first);
        if (leading.segments() != ONE
                || row.canForm(first, SegmentFont.glyph('3'))
                || !row.canForm(first, ONE | MINUS)) {
            return Optional.empty();
        }
        digits.set(first, new Digit(ONE | MINUS, leading.point(), leading.colon()));
        return Optional.of(digits);
    }

    private Optional<List<Digit>> placeFrom(int first, List<MarkedGlyph> cells) {
        List<Digit> digits = new ArrayList<>(Collections.nCopies(row.digits(), DARK));
        for (int i = 0; i < cells.size(); i++) {
            Optional<Digit> digit = light(cells.get(i), first + i);
            if (digit.isEmpty()) {
                return Optional.empty();
            }
            digits.set(first + i, digit.get());
        }
        return Optional.of(digits);
    }

    /** Empty if the glass lacks the cell's mark or glyph at that place. */
    private Optional<Digit> light(MarkedGlyph cell, int place) {
        if (!row.canForm(place, cell.glyph())) {
            return Optional.empty();
        }
        boolean lit = text.colonsLit();
        Optional<Digit> colon = Optional.of(new Digit(cell.glyph(), false, lit))
                .filter(digit -> row.colons().contains(place));
        Optional<Digit> point = Optional.of(new Digit(cell.glyph(), lit || cell.mark() == Mark.POINT, false))
                .filter(digit -> row.points().contains(place));
        return switch (cell.mark()) {
            case NONE -> Optional.of(new Digit(cell.glyph(), false, false));
            case POINT -> point;
            case COLON -> colon;
            case COLON_OR_POINT -> colon.or(() -> point);
        };
    }
}
