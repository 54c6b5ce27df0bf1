package io.fascia.app.readout.template;

import io.fascia.api.display.Bar;
import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fits a filled template into one row, so that no number is ever shown as another. Units and labels give way first,
 * then decimals, and then a number becomes the overflow mark. What cannot be helped that way scrolls whole.
 */
public final class RowFitter {
    private static final int ALL_DECIMALS = Integer.MAX_VALUE;
    private static final int LONGEST_MARK = 8;
    private static final String CUT = "...";

    private final DisplayDescription display;
    private final int row;
    private final Text.Align align;

    public RowFitter(DisplayDescription display, int row, Text.Align align) {
        this.display = display;
        this.row = row;
        this.align = align;
    }

    /** What it took to fit, from the least to the most. */
    public enum Loss {
        NONE,
        UNITS,
        LABELS,
        DECIMALS,
        OVERFLOW,
        SCROLLS
    }

    /** The text for the row, and what it cost. */
    public record Fitted(Text text, Loss loss) {}

    public Fitted fit(List<Piece> pieces, boolean isSentence) {
        Optional<Fitted> shortened = standing(pieces, isSentence);
        if (shortened.isPresent()) {
            return shortened.get();
        }
        // With nothing else to read, a scroll would rest on the first digits of the number.
        boolean alone =
                !isSentence && pieces.stream().filter(RowFitter::isValue).count() == 1;
        List<Piece> marked = mark(pieces, figure -> alone || !fitsAlone(figure));
        if (!marked.equals(pieces)) {
            List<Piece> bare =
                    marked.stream().filter(piece -> !isSignalUnit(piece)).toList();
            Optional<Fitted> overflowing = standing(bare, isSentence);
            if (overflowing.isPresent()) {
                return new Fitted(widened(overflowing.get().text()), Loss.OVERFLOW);
            }
        }
        return new Fitted(scrolling(mark(pieces, figure -> !fitsAlone(figure))), Loss.SCROLLS);
    }

    private static List<Piece> mark(List<Piece> pieces, Predicate<Piece.Figure> overflows) {
        return pieces.stream()
                .map(piece -> piece instanceof Piece.Figure figure && overflows.test(figure)
                        ? new Piece.Overflow(figure.value().signum() < 0)
                        : piece)
                .toList();
    }

    private Optional<Fitted> standing(List<Piece> pieces, boolean isSentence) {
        int most = pieces.stream()
                .mapToInt(piece ->
                        piece instanceof Piece.Figure figure ? figure.format().decimals() : 0)
                .max()
                .orElse(0);
        boolean hasValue = pieces.stream().anyMatch(RowFitter::isValue);
        for (int decimals = most; decimals >= (isSentence ? most : 0); decimals--) {
            for (RowForm form : RowForm.values()) {
                if ((isSentence && form.reaches(RowForm.NO_UNITS)) || (form == RowForm.NO_BARS && !hasValue)) {
                    break;
                }
                Optional<Text> text = write(pieces, form, decimals).filter(display::hasRoomFor);
                if (text.isPresent()) {
                    return Optional.of(new Fitted(text.get(), decimals < most ? Loss.DECIMALS : lossOf(form)));
                }
            }
        }
        return Optional.empty();
    }

    /** Empty if it is too long for any display. */
    private Optional<Text> write(List<Piece> pieces, RowForm form, int mostDecimals) {
        var text = new StringBuilder();
        List<Bar> bars = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Filling filling && form != RowForm.NO_BARS) {
                bars.add(Bar.of(text.length(), filling.share()));
            }
            text.append(form.write(piece, mostDecimals));
        }
        String written = form == RowForm.NO_BARS ? text.toString().strip() : text.toString();
        return written.length() > Text.MAX_LENGTH
                ? Optional.empty()
                : Optional.of(Text.of(row, written, align).withBars(bars));
    }

    private Text scrolling(List<Piece> pieces) {
        return write(pieces, RowForm.FULL, ALL_DECIMALS).orElseGet(() -> {
            String start = pieces.stream()
                    .map(piece -> RowForm.FULL.write(piece, ALL_DECIMALS))
                    .collect(Collectors.joining())
                    .substring(0, Text.MAX_LENGTH - CUT.length());
            // The cut must leave neither a part of a number nor half a character.
            return Text.of(row, start.replaceFirst("[-+0-9.,\\p{Cs}]+$", "") + CUT, align);
        });
    }

    private boolean fitsAlone(Piece.Figure figure) {
        return write(List.of(figure), RowForm.UNPADDED, 0)
                .filter(display::hasRoomFor)
                .isPresent();
    }

    /** A mark that stands alone fills the row, so that it is seen. */
    private Text widened(Text text) {
        if (!List.of(Text.TOO_HIGH, Text.TOO_LOW).contains(text.text())
                || !text.bars().isEmpty()) {
            return text;
        }
        return IntStream.iterate(LONGEST_MARK, count -> count > 1, count -> count - 1)
                .mapToObj(count -> Text.of(row, text.text().repeat(count), align))
                .filter(display::hasRoomFor)
                .findFirst()
                .orElse(text);
    }

    private static Loss lossOf(RowForm form) {
        if (form.reaches(RowForm.LABELS_OF_FOUR)) {
            return Loss.LABELS;
        }
        return form == RowForm.NO_UNITS ? Loss.UNITS : Loss.NONE;
    }

    private static boolean isValue(Piece piece) {
        return !(piece instanceof Piece.Caption || piece instanceof Piece.Filling);
    }

    private static boolean isSignalUnit(Piece piece) {
        return piece instanceof Piece.Caption caption && caption.role() == Piece.Role.SIGNAL_UNIT;
    }
}
