package io.fascia.scenario.judge;

import io.fascia.api.Picture;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.matrix.MatrixSpellings;
import io.fascia.kit.matrix.Screen;
import io.fascia.kit.segments.DigitSpellings;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One row of a display as a line of cells: the columns of a matrix, the digits of a glass, or the characters of an LCD. A
 * dark cell is an empty string.
 */
record RowReader(TextDisplay display, int row) {
    /** An LCD has one glyph for each of these and the Latin letter under it. */
    private static final String LOOK_ALIKES = "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

    private static final String LATIN = "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo";

    List<String> cells(Picture picture) {
        if (picture instanceof MatrixPicture matrix) {
            int height = matrix.pixels().height() / display.rows();
            return columns(matrix.pixels(), row * height, height);
        }
        if (picture instanceof SegmentPicture glass) {
            return digits(glass.rows().get(row));
        }
        return picture instanceof CharacterPicture lcd ? characters(lcd.text(row)) : List.of();
    }

    /** Each way in which the text could look on such a picture, with no dark cells at its ends. */
    List<List<String>> spellings(String text, Picture picture) {
        if (text.isEmpty()) {
            return List.of(List.of());
        }
        Stream<List<String>> spellings = Stream.of(characters(text));
        if (picture instanceof MatrixPicture && display.describeDisplay() instanceof Screen screen) {
            spellings = MatrixSpellings.of(screen, text).stream().map(pixels -> columns(pixels, 0, pixels.height()));
        } else if (picture instanceof SegmentPicture) {
            spellings = DigitSpellings.of(text).stream().map(RowReader::digits);
        }
        return spellings.map(RowReader::trim).filter(cells -> !cells.isEmpty()).toList();
    }

    /** Whether text can be read from such a picture at all. */
    boolean canRead(Picture picture) {
        return picture instanceof SegmentPicture
                || picture instanceof CharacterPicture
                || (picture instanceof MatrixPicture && display.describeDisplay() instanceof Screen);
    }

    static List<String> trim(List<String> cells) {
        int from = 0;
        int to = cells.size();
        while (from < to && cells.get(from).isEmpty()) {
            from++;
        }
        while (from < to && cells.get(to - 1).isEmpty()) {
            to--;
        }
        return cells.subList(from, to);
    }

    private static List<String> columns(Pixels pixels, int top, int height) {
        List<String> columns = new ArrayList<>();
        for (int x = 0; x < pixels.width(); x++) {
            var column = new StringBuilder();
            for (int y = top; y < top + height; y++) {
                column.append(pixels.at(x, y) == Colour.OFF ? ' ' : '#');
            }
            columns.add(column.toString().stripTrailing());
        }
        return columns;
    }

    private static List<String> digits(List<SegmentPicture.Digit> digits) {
        return digits.stream()
                .map(digit -> (digit.segments() == 0 ? "" : Integer.toString(digit.segments()))
                        + (digit.point() ? "." : "")
                        + (digit.colon() ? ":" : ""))
                .toList();
    }

    private static List<String> characters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .codePoints()
                .map(next -> LOOK_ALIKES.indexOf(next) < 0 ? next : LATIN.charAt(LOOK_ALIKES.indexOf(next)))
                .mapToObj(next -> Character.toString(next).strip())
                .toList();
    }
}
