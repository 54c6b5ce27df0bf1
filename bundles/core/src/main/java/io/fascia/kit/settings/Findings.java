package io.fascia.kit.settings;

import java.util.List;
import java.util.Optional;

/**
 * All that checking a draft brought to light.
 *
 * @param settings fit to run only if there are no problems; otherwise as much as could be read, with defaults in
 *     place of wrong values, which serves to find further mistakes
 */
public record Findings<S>(Optional<S> settings, List<Problem> problems, List<Problem> warnings) {
    public Findings {
        problems = List.copyOf(problems);
        warnings = List.copyOf(warnings);
    }
}
