package io.fascia.scenario.steps;

import io.fascia.api.Device;
import java.util.Optional;

/**
 * How a step ended.
 *
 * @param remark why it failed, or what else the reader should know; may be empty
 * @param device the one that was judged; may be empty
 */
public record Verdict(Mark mark, String remark, String device) {
    static final Verdict DONE = new Verdict(Mark.DONE, "", "");

    /** Only an {@code expect} passes or fails. */
    public enum Mark {
        DONE,
        PASSED,
        FAILED
    }

    static Verdict of(Optional<String> objection) {
        return new Verdict(objection.isEmpty() ? Mark.PASSED : Mark.FAILED, objection.orElse(""), "");
    }

    /** Passes if what was found is what was expected. */
    static Verdict of(boolean holds, String subject, String expected, String found) {
        return of(Optional.of("expected " + subject + " to be " + expected + ", but it is " + found)
                .filter(unused -> !holds));
    }

    /** A refusal is no failure, since a scenario may try a limit. */
    static Verdict refused(String reason) {
        return new Verdict(Mark.DONE, "refused: " + reason, "");
    }

    Verdict on(Device judged) {
        return new Verdict(mark, remark, judged.name());
    }
}
