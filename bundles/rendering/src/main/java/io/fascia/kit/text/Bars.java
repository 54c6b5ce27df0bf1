package io.fascia.kit.text;

import io.fascia.api.display.Bar;
import io.fascia.api.display.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Shares out the room of a row between its bars. */
public final class Bars {
    private Bars() {}

    /**
     * The text's pieces and its bars, from left to right.
     *
     * @param room for all bars together, in the display's own unit
     * @param piece draws characters
     * @param bar draws a bar of a given width
     */
    public static <T> List<T> interleave(
            Text text, int room, Function<String, T> piece, BiFunction<Bar, Integer, T> bar) {
        List<T> parts = new ArrayList<>();
        int from = 0;
        for (Bar next : text.bars()) {
            parts.add(piece.apply(text.text().substring(from, next.index())));
            parts.add(bar.apply(next, room / text.bars().size()));
            from = next.index();
        }
        parts.add(piece.apply(text.text().substring(from)));
        return parts;
    }

    /**
     * The text with its bars written as characters.
     *
     * @param room how many characters the bars take together
     * @param fillings the character for a place that is empty, for each step of filling it, and for a full one
     */
    public static String spell(Text text, int room, String fillings) {
        return String.join("", interleave(text, room, piece -> piece, (bar, width) -> spell(bar, width, fillings)));
    }

    /** How many of so many steps are filled, to the nearest. */
    public static int filled(Bar bar, int steps) {
        return (int) Math.round(bar.share().orElse(0) * steps);
    }

    private static String spell(Bar bar, int width, String fillings) {
        if (bar.share().isEmpty()) {
            return "-".repeat(width);
        }
        int steps = fillings.length() - 1;
        int filled = filled(bar, width * steps);
        var places = new StringBuilder();
        for (int place = 0; place < width; place++) {
            places.append(fillings.charAt(Math.max(0, Math.min(steps, filled - place * steps))));
        }
        return places.toString();
    }
}
