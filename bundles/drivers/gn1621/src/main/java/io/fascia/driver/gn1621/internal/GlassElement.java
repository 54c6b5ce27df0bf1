package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.SegmentPicture;
import io.fascia.kit.segments.SegmentFont;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One thing on a glass that can be lit, and the bit of RAM that lights it.
 *
 * @param digit counted from 0, from the left; empty for an icon
 * @param name {@link #POINT}, {@link #COLON}, the letters of the segments that the bit lights, or the icon's name
 */
record GlassElement(int address, int bit, int row, OptionalInt digit, String name) {
    static final String POINT = "point";
    static final String COLON = "colon";
    static final List<String> SEGMENTS = List.of("a", "b", "c", "d", "e", "f", "g");

    boolean isIcon() {
        return digit.isEmpty();
    }

    boolean isSegment() {
        return !isIcon() && !name.equals(POINT) && !name.equals(COLON);
    }

    /** The segments that it lights, as in {@link SegmentFont}; none if it is a mark or an icon. */
    int glyph() {
        return isSegment() ? SegmentFont.segments(name) : 0;
    }

    /** Whether it is lit when its row shows these digits and icons. */
    boolean isLit(List<SegmentPicture.Digit> digits, Set<String> icons) {
        if (isIcon()) {
            return icons.contains(name);
        }
        SegmentPicture.Digit shown = digits.get(digit.getAsInt());
        return switch (name) {
            case POINT -> shown.point();
            case COLON -> shown.colon();
            default -> (shown.segments() & glyph()) == glyph();
        };
    }

    /** For people: "the point after digit 2 of row 0". */
    String describe() {
        return (isIcon() ? "the " + name + " icon" : "the " + name + " after digit " + digit.getAsInt()) + " of row "
                + row;
    }
}
