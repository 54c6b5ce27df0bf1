package io.fascia.kit.table;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One row of a list, as {@link Table#read} hands it out. It gathers problems, so that one run reports them all. */
public final class Row {
    private final Cells cells;
    private final Header header;
    private final Numerals numerals;
    private final ListProblems findings;

    Row(Cells cells, Header header, Numerals numerals, ListProblems findings) {
        this.cells = cells;
        this.header = header;
        this.numerals = numerals;
        this.findings = findings;
    }

    /** The cell's value or default. If it is wrong or missing, this row ends here, with the problem already noted. */
    public <T> T get(Key<T> column) {
        return parse(column).orElseThrow(Abandoned::new);
    }

    /** Whether the cell holds anything, right or wrong. */
    public boolean has(Key<?> column) {
        return !header.cell(cells, column).isEmpty();
    }

    /** The value of an optional column that the other cells make necessary. */
    public <T> T require(Key<Optional<T>> column, String remedy) {
        return get(column).orElseThrow(() -> abandon(column, "is missing; " + remedy));
    }

    /**
     * Rejects the cell if an earlier row gave an equal identity for this column.
     *
     * @param identity what must not repeat, such as the cell's value, or a record of several
     */
    public void unique(Key<?> column, Object identity) {
        int first = findings.firstLineOf(column.name(), identity, line());
        if (first != line()) {
            reject(
                    column,
                    Wording.quote(header.cell(cells, column)) + " is already on line " + first
                            + "; change or remove one of the two");
        }
    }

    /** Notes a problem and reads on. Only a cell's first problem is kept. */
    public void reject(Key<?> column, String message) {
        findings.add(line(), column.name(), message);
    }

    /** Notes a problem after which this row cannot be read on; throw the result. */
    public RuntimeException abandon(Key<?> column, String message) {
        reject(column, message);
        return new Abandoned();
    }

    public Place place(Key<?> column) {
        return findings.place(line(), column.name());
    }

    /** Counted from 1, as an editor and a spreadsheet do. */
    public int line() {
        return cells.line();
    }

    <T> Optional<T> read(List<Key<?>> columns, Function<Row, T> reader) {
        columns.forEach(this::parse);
        try {
            return Optional.of(reader.apply(this));
        } catch (Abandoned stopped) {
            return Optional.empty();
        }
    }

    private <T> Optional<T> parse(Key<T> column) {
        String text = header.cell(cells, column);
        if (text.isEmpty()) {
            if (column.isRequired()) {
                reject(column, "is empty; give " + column.type().expected());
            }
            return column.whenAbsent();
        }
        if (Cells.isFailedFormula(text)) {
            reject(column, Wording.quote(text) + " is a spreadsheet's error; repair the cell's formula");
            return Optional.empty();
        }
        try {
            return Optional.of(numerals.parse(column.type(), text));
        } catch (InvalidValueException wrong) {
            reject(column, String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }
}
