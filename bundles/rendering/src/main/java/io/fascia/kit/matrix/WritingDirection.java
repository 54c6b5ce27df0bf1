package io.fascia.kit.matrix;

import java.text.Bidi;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns round the parts of a text that are written from right to left, as Hebrew is. Numbers keep their order. */
final class WritingDirection {
    private static final Pattern LETTER_WITH_MARKS = Pattern.compile("(?s).\\p{Mn}*");
    private static final String BRACKETS = "()[]{}<>";

    /** Without a left-to-right mark on each side, a minus would land behind its number. */
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][0-9]+([.,][0-9]+)?");

    private static final String MARK = "\u200E";

    private WritingDirection() {}

    static String leftToRight(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        int direction = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? Bidi.DIRECTION_LEFT_TO_RIGHT
                : Bidi.DIRECTION_RIGHT_TO_LEFT;
        String marked = SIGNED_NUMBER.matcher(text).replaceAll(MARK + "$0" + MARK);
        var bidi = new Bidi(marked, direction);
        List<MatchResult> letters = LETTER_WITH_MARKS.matcher(marked).results().toList();
        byte[] levels = new byte[letters.size()];
        String[] ordered = new String[letters.size()];
        for (int place = 0; place < ordered.length; place++) {
            levels[place] = (byte) bidi.getLevelAt(letters.get(place).start());
            String letter = letters.get(place).group();
            int bracket = levels[place] % 2 == 1 ? BRACKETS.indexOf(letter) : -1;
            ordered[place] = bracket < 0 ? letter : Character.toString(BRACKETS.charAt(bracket ^ 1));
        }
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return String.join("", ordered).replace(MARK, "");
    }
}
