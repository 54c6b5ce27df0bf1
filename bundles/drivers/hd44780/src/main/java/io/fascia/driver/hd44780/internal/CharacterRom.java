package io.fascia.driver.hd44780.internal;

import io.fascia.kit.text.Repertoire;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The two standard sets of characters, from the datasheet's table 4. */
enum CharacterRom {
    A00 {
        @Override
        int find(int character) {
            if (character >= HALF_WIDTH_KANA && character < HALF_WIDTH_KANA + 0x3F) {
                return 0xA1 + character - HALF_WIDTH_KANA;
            }
            return switch (character) {
                case '\\', '~' -> NONE;
                case '¥' -> 0x5C;
                case '→' -> 0x7E;
                case '←' -> 0x7F;
                default -> inRun(character, 0xDF, "°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ     ÷ █");
            };
        }
    },
    A02 {
        @Override
        int find(int character) {
            if (character >= 0xA1 && character <= 0xFF) {
                // Latin-1, but for these places.
                return "¨¬\u00AD¯´¸Øø".indexOf(character) < 0 ? character : NONE;
            }
            return switch (character) {
                case 'μ' -> 0xB5;
                case 'Ю' -> 0xAC;
                case 'Я' -> 0xAD;
                case 'ω' -> 0xB8;
                case 'Φ' -> 0xD8;
                case '↑', '↓', '→', '←', '≤', '≥' -> inRun(character, 0x18, "↑↓→←≤≥");
                default -> inRun(character, 0x80, "БДЖЗИЙЛΠУЦЧШЩЪЫЭα♪ΓπΣσ τ ΘΩδ∞♥ε∩");
            };
        }
    };

    private static final int NONE = -1;
    private static final int HALF_WIDTH_KANA = 0xFF61;

    /** The code of the character, or of a letter with the same shape. */
    OptionalInt code(int character) {
        return IntStream.of(character, Repertoire.sameShape(character))
                .map(this::find)
                .filter(code -> code != NONE)
                .findFirst();
    }

    abstract int find(int character);

    /** Looks in ASCII, and in a run of codes where a space marks one that is not used. */
    private static int inRun(int character, int first, String run) {
        if (character >= ' ' && character <= '~') {
            return character;
        }
        int place = run.indexOf(character);
        return place < 0 ? NONE : first + place;
    }
}
