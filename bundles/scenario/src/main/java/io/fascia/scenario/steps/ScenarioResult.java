package io.fascia.scenario.steps;

import io.fascia.kit.settings.Problem;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/**
 * One file's run.
 *
 * @param errors the mistakes in the file; if there are any, no step has run
 * @param zone the one in which the scenario gives its times
 */
public record ScenarioResult(String file, List<Problem> errors, List<StepResult> steps, ZoneId zone, Duration took) {
    public static ScenarioResult wrong(String file, List<Problem> errors) {
        return new ScenarioResult(file, errors, List.of(), ZoneOffset.UTC, Duration.ZERO);
    }

    public long expectations() {
        return steps.stream().filter(StepResult::isExpectation).count();
    }

    public long failures() {
        return steps.stream().filter(StepResult::failed).count();
    }

    public boolean passed() {
        return errors.isEmpty() && failures() == 0;
    }

    public String summary() {
        if (!errors.isEmpty()) {
            return "not run, " + errors.size() + (errors.size() == 1 ? " error" : " errors");
        }
        return (passed() ? "passed, " : "FAILED, ") + (expectations() - failures()) + " of " + expectations()
                + " expectations met";
    }
}
