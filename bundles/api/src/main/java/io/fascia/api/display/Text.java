package io.fascia.api.display;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One row of text.
 *
 * @param row counted from 0
 * @param icons lit along with the text; those that the display lacks are ignored
 * @param colonsLit false darkens each colon and keeps its place, which is how a clock blinks
 * @param brightness percent of the display's configured brightness, where it has one
 * @param colour empty for the display's first colour
 * @param bars from left to right
 * @param subject what the text is about, such as its template. A scroll goes on while this stays the same. If it is
 *     empty, a scroll goes on while only the text's numbers change
 */
public record Text(
        int row,
        String text,
        Align align,
        Set<String> icons,
        boolean colonsLit,
        int brightness,
        Optional<Colour> colour,
        List<Bar> bars,
        boolean flashing,
        String subject)
        implements Content {
    public static final int MAX_LENGTH = 256;

    public static final String CELSIUS = "celsius";
    public static final String FAHRENHEIT = "fahrenheit";
    public static final String KELVIN = "kelvin";
    public static final String HUMIDITY = "humidity";

    /** In place of a number that is too high for its room: an arrow up, or on digits a top bar. */
    public static final String TOO_HIGH = "↑";

    /** In place of a negative number that is too long for its room: an arrow down, or on digits a bottom bar. */
    public static final String TOO_LOW = "↓";

    /** Where text sits in a row that it does not fill. */
    public enum Align {
        LEFT,
        /** Centred on a matrix; to the right on digits, where the points are. */
        CENTRE,
        RIGHT
    }

    public Text {
        if (row < 0 || brightness < 1 || brightness > 100 || text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a text needs a row from 0, a brightness from 1 to 100 and at most " + MAX_LENGTH + " characters");
        }
        icons = Set.copyOf(icons);
        bars = bars.stream().sorted(Comparator.comparingInt(Bar::index)).toList();
        if (bars.size() > MAX_LENGTH || bars.stream().anyMatch(bar -> bar.index() > text.length())) {
            throw new IllegalArgumentException("a text has at most " + MAX_LENGTH + " bars, and none beyond its end");
        }
    }

    /** A steady text with no bars. */
    public Text(
            int row,
            String text,
            Align align,
            Set<String> icons,
            boolean colonsLit,
            int brightness,
            Optional<Colour> colour) {
        this(row, text, align, icons, colonsLit, brightness, colour, List.of(), false, "");
    }

    public static Text of(int row, String text, Align align) {
        return new Text(row, text, align, Set.of(), true, 100, Optional.empty());
    }

    public Text withIcons(Set<String> lit) {
        return new Text(row, text, align, lit, colonsLit, brightness, colour, bars, flashing, subject);
    }

    public Text withColonsLit(boolean lit) {
        return new Text(row, text, align, icons, lit, brightness, colour, bars, flashing, subject);
    }

    public Text withBrightness(int percent) {
        return new Text(row, text, align, icons, colonsLit, percent, colour, bars, flashing, subject);
    }

    public Text withColour(Colour ink) {
        return new Text(row, text, align, icons, colonsLit, brightness, Optional.of(ink), bars, flashing, subject);
    }

    public Text withBars(List<Bar> within) {
        return new Text(row, text, align, icons, colonsLit, brightness, colour, within, flashing, subject);
    }

    /** A flashing row is dark for a moment in every second, in step on all displays. */
    public Text withFlashing(boolean flashes) {
        return new Text(row, text, align, icons, colonsLit, brightness, colour, bars, flashes, subject);
    }

    public Text withSubject(String about) {
        return new Text(row, text, align, icons, colonsLit, brightness, colour, bars, flashing, about);
    }
}
