package io.fascia.kit.table;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A kind of list, such as an alarm list, and the reader of it. Its columns are declared as settings are; an empty cell
 * counts as an absent key.
 *
 * @param noun for messages, with its article: "an alarm list"
 * @param mostRows the limit, not counting the header and empty rows
 */
public record Table(String noun, List<Key<?>> columns, int mostRows) {
    public Table {
        columns = List.copyOf(columns);
    }

    /**
     * Makes a value of each row, in the file's order. A list with only a header is empty, not wrong.
     *
     * @param reader is also called for rows with wrong cells, so that one run finds every problem
     * @throws RejectedException with the problems, each with its file, line and column
     */
    public <T> List<T> read(TextFile file, Function<Row, T> reader) throws RejectedException {
        var findings = new ListProblems(file.name());
        Sheet sheet = Sheet.of(file, this);
        var header = new Header(this, sheet.header(), findings);
        findings.throwIfAny();

        List<Cells> body = sheet.body();
        if (body.size() > mostRows) {
            findings.add(body.get(mostRows).line(), "", "is past the limit of " + mostRows + " rows for " + noun);
            findings.throwIfAny();
        }
        var numerals = new Numerals(sheet.separator());
        body.forEach(cells -> columns.forEach(key -> numerals.learnFrom(key.type(), header.cell(cells, key))));
        sheet.title().stream()
                .filter(header::describes)
                .forEach(cells -> findings.add(cells.line(), "", "stands above the header; move the header up"));

        List<T> values = new ArrayList<>();
        for (Cells cells : body) {
            if (findings.isFull()) {
                break;
            }
            if (header.covers(cells, sheet)) {
                new Row(cells, header, numerals, findings).read(columns, reader).ifPresent(values::add);
            }
        }
        findings.throwIfAny();
        return List.copyOf(values);
    }

    List<String> names() {
        return columns.stream().map(Key::name).toList();
    }
}
