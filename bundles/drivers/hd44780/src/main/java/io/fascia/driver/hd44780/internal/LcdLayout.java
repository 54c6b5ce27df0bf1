package io.fascia.driver.hd44780.internal;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.kit.characters.CharacterGrid;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import io.fascia.kit.text.Repertoire;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A display's size and characters, and so what it can show. */
record LcdLayout(int columns, int rows, CharacterRom rom) implements DisplayDescription {
    static final int MOST_CHARACTERS = 80;

    /** Shown for a character that has no glyph and no stand-in. A solid block would pass for a part of a bar. */
    static final char UNKNOWN = '?';

    private static final int SECOND_LINE = 0x40;
    private static final Duration TEST_PAGE = Duration.ofSeconds(3);

    @Override
    public boolean fits(int row, String text) {
        return grid().fits(row, text) && glyphsToLoad(repertoire().spell(text)).size() <= LoadedGlyphs.SLOTS;
    }

    @Override
    public boolean hasRoomFor(Text text) {
        return grid().hasRoomFor(text);
    }

    /** Counts those too that are left over when all slots are taken, unless the text scrolls and so is never whole. */
    @Override
    public String missingCharacters(String text) {
        String spelled = repertoire().spell(text);
        String leftOver = glyphsToLoad(spelled.length() <= columns ? spelled : "").stream()
                .skip(LoadedGlyphs.SLOTS)
                .filter(character -> standIn(character) == UNKNOWN)
                .map(Character::toString)
                .collect(Collectors.joining());
        return grid().missingCharacters(text) + leftOver;
    }

    /** The chip has two lines. A third and fourth row continue them. */
    int address(int row, int column) {
        return row % 2 * SECOND_LINE + row / 2 * columns + column;
    }

    /** Each row as it is now, with one code point for each place. */
    List<String> render(Scene scene, Animations animations) {
        if (scene.cover().filter(TestPattern.class::isInstance).isEmpty()) {
            return grid().render(scene, animations);
        }
        boolean ruler = animations.testPage(TEST_PAGE, 2) == 0;
        return IntStream.range(0, rows)
                .mapToObj(row ->
                        ruler ? (char) ('A' + row) + "1234567890".repeat(4).substring(1, columns) : "█".repeat(columns))
                .toList();
    }

    /** The characters that need a slot, the most important first: bars and overflow marks, then those with no stand-in. */
    List<Integer> glyphsToLoad(String spelled) {
        return spelled.codePoints()
                .distinct()
                .filter(character -> rom.code(character).isEmpty()
                        && LoadedGlyphs.dots(character).isPresent())
                .boxed()
                .sorted(Comparator.comparing((Integer character) -> !showsAValue(character))
                        .thenComparing(character -> standIn(character) != UNKNOWN))
                .toList();
    }

    /** A character of the ROM for one that has no slot: the same without its accent, or as a capital. */
    int standIn(int character) {
        var inRom = new Repertoire(next -> rom.code(next).isPresent());
        return IntStream.of(character, Character.toUpperCase(character))
                .mapToObj(form -> inRom.spell(Character.toString(form)))
                .filter(plain -> plain.length() == 1 && inRom.covers(plain))
                .mapToInt(plain -> plain.charAt(0))
                .findFirst()
                .orElse(UNKNOWN);
    }

    private static boolean showsAValue(int character) {
        return LoadedGlyphs.isBar(character) || (Text.TOO_HIGH + Text.TOO_LOW).indexOf(character) >= 0;
    }

    private CharacterGrid grid() {
        return new CharacterGrid(columns, rows, repertoire());
    }

    private Repertoire repertoire() {
        return new Repertoire(character ->
                rom.code(character).isPresent() || LoadedGlyphs.dots(character).isPresent());
    }
}
