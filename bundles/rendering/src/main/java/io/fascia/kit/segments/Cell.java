package io.fascia.kit.segments;

import java.util.ArrayList;
import java.util.List;

/** One character's glyph and the mark after it, before it has a place on the glass. */
record Cell(int glyph, Mark mark) {
    private static final Cell BLANK = new Cell(0, Mark.NONE);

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

    static List<Cell> spell(String text, Points points, Colons colons, boolean colonsLit) {
        List<Cell> cells = new ArrayList<>();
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
                cells.add(of(characters[i]));
            } else if (points == Points.AS_POINTS) {
                attach(cells, Mark.POINT);
            } else if (i + 1 < characters.length && Character.isDigit(characters[i + 1])) {
                cells.add(of('_'));
            }
        }
        return cells;
    }

    private static Cell of(int character) {
        return new Cell(SegmentFont.glyph(character), Mark.NONE);
    }

    private static void attach(List<Cell> cells, Mark mark) {
        int last = cells.size() - 1;
        if (last >= 0 && cells.get(last).mark == Mark.NONE) {
            cells.set(last, new Cell(cells.get(last).glyph, mark));
        } else {
            cells.add(new Cell(0, mark));
        }
    }
}
