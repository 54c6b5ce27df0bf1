package io.fascia.kit.table;

import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one reading of a list has found so far: its problems, and the values that must not repeat. */
final class ListProblems {
    private static final int MOST_PROBLEMS = 100;

    private final String file;
    private final Map<Place, Problem> problems = new LinkedHashMap<>();
    private final Map<Map.Entry<String, Object>, Integer> firstLines = new HashMap<>();

    ListProblems(String file) {
        this.file = file;
    }

    Place place(int line, String column) {
        return new Place(file, line, column);
    }

    void add(int line, String column, String message) {
        problems.computeIfAbsent(place(line, column), place -> new Problem(place, message));
    }

    int firstLineOf(String column, Object identity, int line) {
        return firstLines.computeIfAbsent(Map.entry(column, identity), unused -> line);
    }

    boolean isFull() {
        return problems.size() >= MOST_PROBLEMS;
    }

    void throwIfAny() throws RejectedException {
        if (isFull()) {
            add(0, "", "may have more problems; checking stops after " + MOST_PROBLEMS);
        }
        if (!problems.isEmpty()) {
            throw new RejectedException(List.copyOf(problems.values()));
        }
    }
}
