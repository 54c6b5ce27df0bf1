package io.fascia.kit.characters;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Text;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import io.fascia.kit.text.Bars;
import io.fascia.kit.text.Repertoire;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of equal places that each hold one character. */
public final class CharacterGrid implements DisplayDescription {
    /** A place of a bar, with none to all five of its columns filled. The repertoire must have these. */
    public static final String BAR_FILLINGS = " ▏▍▌▊█";

    /** Liquid crystal smears if text moves much faster. */
    private static final Duration SCROLL_STEP = Duration.ofMillis(400);

    private static final int SCROLL_PAUSE = 3;
    private static final String SCROLL_GAP = "    ";

    private final int columns;
    private final int rows;
    private final Repertoire repertoire;

    public CharacterGrid(int columns, int rows, Repertoire repertoire) {
        this.columns = columns;
        this.rows = rows;
        this.repertoire = repertoire;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public boolean fits(int row, String text) {
        return row >= 0
                && text.length() <= Text.MAX_LENGTH
                && repertoire.covers(text)
                && hasRoomFor(Text.of(row, text, Text.Align.LEFT));
    }

    @Override
    public boolean hasRoomFor(Text text) {
        return text.row() < rows && length(spell(text)) <= columns;
    }

    @Override
    public String missingCharacters(String text) {
        return repertoire.missing(text);
    }

    /** Each row as it is now, with one code point for each place. */
    public List<String> render(Scene scene, Animations animations) {
        return IntStream.range(0, rows)
                .mapToObj(row ->
                        scene.text(row).map(text -> render(text, animations)).orElse(" ".repeat(columns)))
                .toList();
    }

    private String render(Text text, Animations animations) {
        String spelled = text.colonsLit() ? spell(text) : spell(text).replace(':', ' ');
        String row = length(spelled) <= columns ? align(spelled, text.align()) : scroll(spelled, text, animations);
        return animations.isLit(text) ? row : " ".repeat(columns);
    }

    private String spell(Text text) {
        int room = Math.max(text.bars().size(), columns - length(repertoire.spell(text.text())));
        return repertoire.spell(Bars.spell(text, room, BAR_FILLINGS));
    }

    private String align(String spelled, Text.Align align) {
        int spare = columns - length(spelled);
        int left =
                switch (align) {
                    case LEFT -> 0;
                    case CENTRE -> spare / 2;
                    case RIGHT -> spare;
                };
        return " ".repeat(left) + spelled + " ".repeat(spare - left);
    }

    private String scroll(String spelled, Text text, Animations animations) {
        String lap = spelled + SCROLL_GAP;
        int moved = animations.scroll(text, SCROLL_STEP, SCROLL_PAUSE, length(lap));
        return new String(lap.repeat(2).codePoints().toArray(), moved, columns);
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
