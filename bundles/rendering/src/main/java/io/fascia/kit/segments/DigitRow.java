package io.fascia.kit.segments;

import io.fascia.api.display.Text;
import java.util.Map;
import java.util.Set;

/**
 * One row of a glass. Its digits count from 0, from the left.
 *
 * @param points the digits that a decimal point follows
 * @param colons the digits that a colon follows
 * @param partial for each digit that cannot light every segment alone: the glyphs that its bits light
 */
public record DigitRow(int digits, Set<Integer> points, Set<Integer> colons, Map<Integer, Set<Integer>> partial) {
    public DigitRow {
        if (digits < 1) {
            throw new IllegalArgumentException("a row needs at least one digit");
        }
        points = Set.copyOf(points);
        colons = Set.copyOf(colons);
        partial = Map.copyOf(partial);
    }

    /** A row whose digits are all whole. */
    public DigitRow(int digits, Set<Integer> points, Set<Integer> colons) {
        this(digits, points, colons, Map.of());
    }

    /** Whether the digit can show exactly this glyph. */
    public boolean canForm(int digit, int glyph) {
        Set<Integer> groups = partial.get(digit);
        return groups == null
                || groups.stream().filter(group -> (group & ~glyph) == 0).reduce(0, (lit, group) -> lit | group)
                        == glyph;
    }

    /** Whether the text would stand still and show exactly as written. */
    public boolean fits(String text) {
        return text.length() <= Text.MAX_LENGTH
                && layOut(Text.of(0, text, Text.Align.RIGHT)).exact();
    }

    /**
     * Finds the most faithful way to show the text. A mark is lit only where the glass has it, so text moves away from
     * its alignment if that brings it to a point. Failing that:
     *
     * <ul>
     *   <li>A number is rounded, half up, to a point that is there. If its whole part is too long, the row shows top
     *       bars, or bottom bars for a negative number.
     *   <li>Colons become points if all can, else dashes, else they are dropped.
     *   <li>Other points before a digit take a place of their own, as an underscore.
     *   <li>What is still too long scrolls.
     * </ul>
     *
     * <p>Text stands on a partial digit only where that can form its glyph, and a minus moves left to one that can.
     * Scrolling text and overflow bars have to be left out where {@link #canForm} says no.
     */
    public RowLayout layOut(Text text) {
        return new DigitFitter(this, text).layOut();
    }
}
