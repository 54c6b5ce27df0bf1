package io.fascia.app.readout;

import io.fascia.kit.formula.PlacedFormula;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rows that show together. A readout of one signal or one text has one page.
 *
 * @param when the page is skipped unless this is true
 */
record Page(Duration lasting, Optional<PlacedFormula> when, List<PageLine> lines) {
    Page {
        lines = List.copyOf(lines);
    }

    boolean uses(int row) {
        return lines.stream().anyMatch(line -> line.row().row() == row);
    }

    Stream<PlacedFormula> conditions() {
        return Stream.concat(
                when.stream(), lines.stream().flatMap(line -> line.style().conditions()));
    }
}
