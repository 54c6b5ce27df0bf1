package io.fascia.bus.doctor;

import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The doctor's findings: a listing, and after it each problem once. */
final class DoctorReport {
    private final List<String> lines = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();

    void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    void item(String text) {
        lines.add("  " + text);
    }

    void detail(String text) {
        lines.add("    " + text);
    }

    /** Something that stands in any panel's way. What only some panels need is an item. */
    void problem(String text) {
        problems.add(text);
    }

    boolean isHealthy() {
        return problems.isEmpty();
    }

    List<String> lines() {
        List<String> all = new ArrayList<>(lines);
        all.add("");
        all.add(isHealthy() ? "Nothing to fix." : "To fix");
        problems.forEach(problem -> all.add("  - " + problem));
        return all.stream().map(Wording::printable).toList();
    }
}
