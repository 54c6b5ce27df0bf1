package io.fascia.kit.segments;

import io.fascia.api.display.Text;
import java.util.Set;

/**
 * One row of a glass. Its digits count from 0, from the left.
 *
 * @param points the digits that a decimal point follows
 * @param colons the digits that a colon follows
 */
public record DigitRow(int digits, Set<Integer> points, Set<Integer> colons) {
    public DigitRow {
        if (digits < 1) {
            throw new IllegalArgumentException("a row needs at least one digit");
        }
        points = Set.copyOf(points);
        colons = Set.copyOf(colons);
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
     */
    public RowLayout layOut(Text text) {
        return new DigitFitter(this, text).layOut();
    }
}
