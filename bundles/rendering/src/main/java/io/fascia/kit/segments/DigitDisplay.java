package io.fascia.kit.segments;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Text;
import java.util.List;

/** What rows of seven-segment digits can show. */
public record DigitDisplay(List<DigitRow> digitRows) implements DisplayDescription {
    public DigitDisplay {
        digitRows = List.copyOf(digitRows);
    }

    @Override
    public int rows() {
        return digitRows.size();
    }

    @Override
    public boolean fits(int row, String text) {
        return row >= 0 && row < rows() && digitRows.get(row).fits(text);
    }

    @Override
    public boolean hasRoomFor(Text text) {
        return text.row() < rows() && new DigitFitter(digitRows.get(text.row()), text).hasRoom();
    }

    @Override
    public String missingCharacters(String text) {
        return SegmentFont.REPERTOIRE.missing(text);
    }
}
