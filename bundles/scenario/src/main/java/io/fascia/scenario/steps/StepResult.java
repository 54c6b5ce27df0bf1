package io.fascia.scenario.steps;

import io.fascia.api.Picture;
import java.time.Instant;
import java.util.Map;

/**
 * One step that has run.
 *
 * @param pictures what the chips showed after it, by name. Kept only for a failure or a report
 */
public record StepResult(
        int line,
        String written,
        String comment,
        Instant time,
        Verdict verdict,
        Map<String, Picture> pictures,
        boolean horn) {
    public boolean isExpectation() {
        return verdict.mark() != Verdict.Mark.DONE;
    }

    public boolean failed() {
        return verdict.mark() == Verdict.Mark.FAILED;
    }
}
