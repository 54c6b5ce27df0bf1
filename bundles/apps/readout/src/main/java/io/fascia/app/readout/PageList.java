package io.fascia.app.readout;

import io.fascia.app.readout.template.Template;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one page list. */
final class PageList {
    static final ValueType<Duration> PAGE_TIME = Types.duration(Duration.ofMillis(500), Duration.ofDays(1));

    private static final int MOST_LINES = 200;
    private static final Key<Template> TEXT = Key.required("text", Template.TYPE, "The row's template.");
    private static final Key<Optional<String>> PAGE =
            Key.optional("page", Types.name(), "Lines with one name show together.");
    private static final Key<Optional<Integer>> ROW = Key.optional("row", TextRow.ROW.type(), "The display's row.");
    private static final Key<Optional<Duration>> FOR = Key.optional("for", PAGE_TIME, "How long the page shows.");
    private static final Key<Optional<Formula>> WHEN =
            Key.optional("when", Formula.TYPE, "The page is skipped unless this is true.");
    private static final Table TABLE = new Table(
            "a page list",
            Stream.concat(Stream.<Key<?>>of(TEXT, PAGE, ROW, FOR, WHEN), LineStyle.KEYS.stream())
                    .toList(),
            MOST_LINES);

    private final RowUse firstRow;
    private final LineStyle style;
    private final List<Gathered> pages = new ArrayList<>();
    private final Map<String, Gathered> byName = new HashMap<>();

    private PageList(RowUse firstRow, LineStyle style) {
        this.firstRow = firstRow;
        this.style = style;
    }

    /** The row, the style and the time are the readout's own, for lines that give none. */
    static List<Page> read(TextFile file, RowUse firstRow, LineStyle style, Duration lasting) throws RejectedException {
        var list = new PageList(firstRow, style);
        if (TABLE.read(file, list::add).isEmpty()) {
            throw file.rejection(1, "has no pages; add a line below the header");
        }
        return list.pages.stream()
                .map(page -> new Page(page.lasting.orElse(lasting), page.when, page.lines))
                .toList();
    }

    private PageLine add(Row row) {
        Gathered page = row.get(PAGE)
                .map(name -> byName.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> newPage()))
                .orElseGet(this::newPage);
        page.takeTimeAndCondition(row);
        int number = row.get(ROW).orElseGet(() -> page.nextRow(firstRow.row()));
        page.lines.stream()
                .filter(other -> other.row().row() == number)
                .findFirst()
                .ifPresent(other -> row.reject(
                        ROW,
                        "this page already has row " + number + ", on line "
                                + other.place().line() + "; use another row or another page"));
        Place rowPlace = row.has(ROW) || !page.lines.isEmpty() ? row.place(ROW) : firstRow.place();
        var line = new PageLine(
                new RowUse(firstRow.display(), number, rowPlace),
                row.get(TEXT),
                row.place(TEXT),
                style.overriddenBy(row));
        page.lines.add(line);
        return line;
    }

    private Gathered newPage() {
        var page = new Gathered();
        pages.add(page);
        return page;
    }

    /** The lines of one page so far. Any of them may give its time and its condition. */
    private static final class Gathered {
        final List<PageLine> lines = new ArrayList<>();
        Optional<Duration> lasting = Optional.empty();
        Optional<PlacedFormula> when = Optional.empty();

        int nextRow(int first) {
            return lines.isEmpty() ? first : lines.get(lines.size() - 1).row().row() + 1;
        }

        void takeTimeAndCondition(Row row) {
            rejectIfDifferent(row, FOR, lasting);
            rejectIfDifferent(row, WHEN, when.map(PlacedFormula::formula));
            lasting = lasting.or(() -> row.get(FOR));
            when = when.or(() -> PlacedFormula.read(row, WHEN));
        }

        private static <T> void rejectIfDifferent(Row row, Key<Optional<T>> column, Optional<T> earlier) {
            if (earlier.isPresent() && row.has(column) && !row.get(column).equals(earlier)) {
                row.reject(
                        column, "differs from an earlier line of this page; it is for the whole page, so give it once");
            }
        }
    }
}
