package io.fascia.app.readout.template;

import io.fascia.api.display.Text;
import java.util.regex.Pattern;

/** The ways to write a filled template, from the fullest to the barest. Each leaves out more than the one before. */
enum RowForm {
    FULL,
    /** With no padding, no double spaces, and two dashes for a field that is not good. */
    UNPADDED,
    /** With no space before a signal's own unit. */
    TIGHT_UNIT,
    NO_UNITS,
    LABELS_OF_FOUR,
    LABELS_OF_THREE,
    LABELS_OF_ONE,
    NO_LABELS,
    NO_BARS;

    private static final Pattern SPACES = Pattern.compile(" {2,}");

    boolean reaches(RowForm other) {
        return compareTo(other) >= 0;
    }

    /** A bar is no part of the text, and gives nothing. */
    String write(Piece piece, int mostDecimals) {
        if (piece instanceof Piece.Caption caption) {
            String text = write(caption);
            return this == FULL ? text : SPACES.matcher(text).replaceAll(" ");
        }
        if (piece instanceof Piece.Figure figure) {
            return figure.format().print(figure.value(), mostDecimals, this == FULL);
        }
        if (piece instanceof Piece.Dashes dashes) {
            // One dash would pass for a minus.
            return "-".repeat(this == FULL ? Math.max(2, dashes.count()) : 2);
        }
        if (piece instanceof Piece.Overflow overflow) {
            return overflow.negative() ? Text.TOO_LOW : Text.TOO_HIGH;
        }
        return piece instanceof Piece.Word word ? word.text() : "";
    }

    private String write(Piece.Caption caption) {
        String text = caption.text();
        return switch (caption.role()) {
            case FIXED -> text;
            case UNIT -> reaches(NO_UNITS) ? "" : text;
            case SIGNAL_UNIT -> reaches(NO_UNITS) ? "" : gapBefore(text) + text;
            case LABEL -> label(text);
        };
    }

    private String gapBefore(String unit) {
        char first = unit.charAt(0);
        boolean tight = first == '°' || first == '%' || (this == TIGHT_UNIT && Captions.LIKE_DIGITS.indexOf(first) < 0);
        return tight ? "" : " ";
    }

    private String label(String text) {
        return switch (this) {
            case LABELS_OF_FOUR -> Captions.shorten(text, 4);
            case LABELS_OF_THREE -> Captions.shorten(text, 3);
            case LABELS_OF_ONE -> Captions.shorten(text, 1);
            case NO_LABELS, NO_BARS -> "";
            default -> text;
        };
    }
}
