package io.fascia.api.display;

import io.fascia.api.Picture;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a character LCD shows. */
public record CharacterPicture(List<List<Cell>> rows, boolean backlight) implements Picture {
    public CharacterPicture {
        rows = rows.stream().map(List::copyOf).toList();
    }

    /**
     * One place on the display.
     *
     * @param character what it reads as. A chip's model cannot read a glyph that a driver loaded, and gives {@link
     *     #UNREAD} for it
     * @param dots of a glyph that a driver loaded: its lines from the top, with the left of five dots in bit 4. Empty
     *     for a character of the display's own
     */
    public record Cell(String character, List<Integer> dots) {
        public static final String UNREAD = "▒";

        public Cell {
            dots = List.copyOf(dots);
        }

        public static Cell of(int character) {
            return new Cell(Character.toString(character), List.of());
        }
    }

    public static CharacterPicture blank(int columns, int rows) {
        return new CharacterPicture(Collections.nCopies(rows, Collections.nCopies(columns, Cell.of(' '))), false);
    }

    /** One character for each place of the row. */
    public String text(int row) {
        return rows.get(row).stream().map(Cell::character).collect(Collectors.joining());
    }

    /** This picture, as a chip's model shows it, with each loaded glyph read as its driver's picture reads it. */
    public CharacterPicture labelledBy(Picture sent) {
        if (!(sent instanceof CharacterPicture labelled)) {
            return this;
        }
        Map<List<Integer>, Cell> glyphs = new HashMap<>();
        labelled.rows.stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.dots().isEmpty())
                .forEach(cell -> glyphs.put(cell.dots(), cell));
        return new CharacterPicture(
                rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> glyphs.getOrDefault(cell.dots(), cell))
                                .toList())
                        .toList(),
                backlight);
    }
}
