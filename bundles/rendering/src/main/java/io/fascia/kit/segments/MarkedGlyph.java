package io.fascia.kit.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One character's glyph and the mark after it, before it has a place on the glass. */
record MarkedGlyph(int glyph, Mark mark) {
    private static final MarkedGlyph BLANK = new MarkedGlyph(0, Mark.NONE);

    /** What follows the glyph. */
    enum Mark {
        NONE,
        POINT,
        COLON,
        /** A colon for which a point will do. */
        COLON_OR_POINT
    }

    /** How to show colons, the best way first. */
    enum Colons {
        AS_COLONS,
        AS_COLONS_OR_POINTS,
        AS_DASHES,
        DROPPED
    }

    /** How to show points, the best way first. */
    enum Points {
        AS_POINTS,
        /** Before a digit, where dropping a point would make another number. Other points are dropped. */
        AS_UNDERSCORES
    }

    static List<MarkedGlyph> spell(String text, Points points, Colons colons, boolean colonsLit) {
        List<MarkedGlyph> cells = new ArrayList<>();
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == ':') {
                switch (colons) {
                    case AS_COLONS -> attach(cells, Mark.COLON);
                    case AS_COLONS_OR_POINTS -> attach(cells, Mark.COLON_OR_POINT);
                    case AS_DASHES -> cells.add(colonsLit ? of('-') : BLANK);
                    case DROPPED -> {}
                }
            } else if (characters[i] != '.') {
                cells.add(
                        isBesideNumber(characters, i)
                                ? new MarkedGlyph(SegmentFont.glyphBesideNumber(characters[i]), Mark.NONE)
                                : of(characters[i]));
            } else if (points == Points.AS_POINTS) {
                attach(cells, Mark.POINT);
            } else if (i + 1 < characters.length && Character.isDigit(characters[i + 1])) {
                cells.add(of('_'));
            }
        }
        return cells;
    }

    /** Whether the character touches a digit, or stands alone in a text that has one. */
    private static boolean isBesideNumber(int[] characters, int place) {
        int before = place > 0 ? characters[place - 1] : ' ';
        int after = place + 1 < characters.length ? characters[place + 1] : ' ';
        boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
        return Character.isDigit(before)
                || Character.isDigit(after)
                || (alone && Arrays.stream(characters).anyMatch(Character::isDigit));
    }

    private static MarkedGlyph of(int character) {
        return new MarkedGlyph(SegmentFont.glyph(character), Mark.NONE);
    }

    private static void attach(List<MarkedGlyph> cells, Mark mark) {
        int last = cells.size() - 1;
        if (last >= 0 && cells.get(last).mark == Mark.NONE) {
            cells.set(last, new MarkedGlyph(cells.get(last).glyph, mark));
        } else {
            cells.add(new MarkedGlyph(0, mark));
        }
    }
}
