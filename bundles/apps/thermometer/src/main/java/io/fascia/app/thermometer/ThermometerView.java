package io.fascia.app.thermometer;

import java.util.List;

/** What a thermometer can show of its signal. */
enum ThermometerView {
    NOW(List.of("")),
    MIN(List.of("Lo ", "L")),
    MAX(List.of("Hi ", "H"));

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> labels;

    ThermometerView(List<String> labels) {
        this.labels = labels;
    }

    /** What tells this view from the others where they take turns; the longest first. */
    List<String> labels() {
        return labels;
    }
}
