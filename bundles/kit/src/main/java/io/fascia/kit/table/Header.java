package io.fascia.kit.table;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which column stands where. */
final class Header {
    /** Columns for people only. Any other unknown name could be a real column misnamed, and is refused. */
    private static final Pattern IGNORED = Pattern.compile("#.*|notes?|comments?|remarks?|description");

    private static final Pattern SPLIT_NUMBER = Pattern.compile("(^|,)[+-]?[0-9]+,[0-9]");
    private static final int LETTERS = 26;

    private final Table table;
    private final Cells names;
    private final ListProblems findings;
    private final Map<String, Integer> positions = new HashMap<>();

    Header(Table table, Cells names, ListProblems findings) {
        this.table = table;
        this.names = names;
        this.findings = findings;
        Set<String> misspelt = new HashSet<>();
        for (int at = 0; at < names.texts().size() && !findings.isFull(); at++) {
            String name = normalise(names.at(at));
            if (table.names().contains(name)) {
                place(name, at);
            } else if (!name.isEmpty() && !IGNORED.matcher(name).matches()) {
                Wording.nearest(name, table.names()).ifPresent(misspelt::add);
                findings.add(names.line(), "column " + letter(at), describeUnknown(names.at(at)));
            }
        }
        for (Key<?> column : table.columns()) {
            if (column.isRequired() && !positions.containsKey(column.name()) && !misspelt.contains(column.name())) {
                findings.add(names.line(), column.name(), "is missing from the header; add this column");
            }
        }
    }

    static String normalise(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Empty if the list lacks the column. */
    String cell(Cells row, Key<?> column) {
        Integer at = positions.get(column.name());
        return at == null ? "" : row.at(at);
    }

    /** Whether a row above the header is data and no title, as happens when a sheet is sorted with its header. */
    boolean describes(Cells row) {
        List<Key<?>> filled = table.columns().stream()
                .filter(column -> !cell(row, column).isEmpty())
                .toList();
        return filled.size() > 1
                && table.columns().stream().filter(Key::isRequired).allMatch(filled::contains)
                && filled.stream().allMatch(column -> Numerals.mayAccept(column.type(), cell(row, column)));
    }

    /** Whether each of the row's values stands under a name. If not, the problem is noted. */
    boolean covers(Cells row, Sheet sheet) {
        boolean commas = sheet.separator() == ',';
        String advice = commas ? ", or put quotes around a cell that holds a comma" : "";
        for (int at = 0; at < row.texts().size(); at++) {
            if (!row.at(at).isEmpty() && names.at(at).isEmpty()) {
                findings.add(
                        row.line(),
                        "column " + letter(at),
                        Wording.quote(row.at(at)) + " stands under no name; name the column in the header" + advice);
                return false;
            }
        }
        if (commas && hasSplitNumber(row, sheet.body())) {
            findings.add(
                    row.line(),
                    "",
                    "has more cells than the header, as if a decimal comma had split a number; "
                            + "use a decimal point, or remove the spare comma");
            return false;
        }
        return true;
    }

    /** An unquoted 1,5 pushes the cells after it to the right, which goes unseen if the last of them is empty. */
    private boolean hasSplitNumber(Cells row, List<Cells> body) {
        return row.texts().size() > names.texts().size()
                && SPLIT_NUMBER.matcher(String.join(",", row.texts())).find()
                && (body.size() == 1
                        || body.stream()
                                .anyMatch(other ->
                                        other.texts().size() != row.texts().size()));
    }

    private void place(String name, int at) {
        Integer earlier = positions.putIfAbsent(name, at);
        if (earlier != null) {
            findings.add(
                    names.line(),
                    name,
                    "heads both column " + letter(earlier) + " and column " + letter(at) + "; keep one of the two");
        }
    }

    private String describeUnknown(String name) {
        return Wording.quote(name) + " is not a column of " + table.noun() + "; "
                + Wording.nearest(name, table.names())
                        .map(near -> "did you mean " + near + "?")
                        .orElse("use " + Wording.oneOf(table.names())
                                + ", or start the name with # to have it ignored");
    }

    /** As a spreadsheet labels its columns: A to Z, then AA. */
    private static String letter(int index) {
        return (index < LETTERS ? "" : letter(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
    }
}
