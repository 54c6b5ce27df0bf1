package io.fascia.kit.segments;

import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.kit.segments.MarkedGlyph.Colons;
import io.fascia.kit.segments.MarkedGlyph.Mark;
import io.fascia.kit.segments.MarkedGlyph.Points;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a text can look on seven-segment digits, for those who read them. */
public final class DigitSpellings {
    private DigitSpellings() {}

    /** With each stand-in that a glass may need for a point or a colon. None if a character cannot be drawn. */
    public static List<List<Digit>> of(String text) {
        List<List<Digit>> spellings = new ArrayList<>();
        if (SegmentFont.REPERTOIRE.missing(text).isEmpty()) {
            for (Points points : Points.values()) {
                for (Colons colons : List.of(Colons.AS_COLONS, Colons.AS_COLONS_OR_POINTS, Colons.AS_DASHES)) {
                    spellings.add(MarkedGlyph.spell(SegmentFont.REPERTOIRE.spell(text), points, colons, true).stream()
                            .map(DigitSpellings::digit)
                            .toList());
                }
            }
        }
        return spellings;
    }

    private static Digit digit(MarkedGlyph cell) {
        boolean point = cell.mark() == Mark.POINT || cell.mark() == Mark.COLON_OR_POINT;
        return new Digit(cell.glyph(), point, cell.mark() == Mark.COLON);
    }
}
