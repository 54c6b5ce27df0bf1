package io.fascia.kit.signal;

import io.fascia.api.signal.Observation;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Words the reason of a signal or a component that is only waiting for an input, and reads it back. That is how the
 * monitor tells a cause from its effects, in a history of changes too.
 */
public final class DeadInput {
    private static final Pattern NOT_GOOD = Pattern.compile("\\Gsignal '(.{1,128}?)' is (?:bad|stale): ");
    private static final Pattern MISSING = Pattern.compile("^no signal is called '(.{1,128}?)'; ");

    private DeadInput() {}

    /** Names the input, and also the first cause if the input only passes one on. */
    public static String describe(String name, Observation seen) {
        int cause = lastNamed(seen.reason()).map(MatchResult::start).orElse(0);
        return "signal '" + Wording.printable(name) + "' is " + Types.label(seen.quality()) + ": "
                + seen.reason().substring(cause);
    }

    /** The bad or stale signal that is the first cause; empty if the reason is of another kind. */
    public static Optional<String> causeIn(String reason) {
        return lastNamed(reason).map(found -> found.group(1));
    }

    /** The signal that no component provides, if that is what the reason says. */
    public static Optional<String> missingIn(String reason) {
        return MISSING.matcher(reason).results().findFirst().map(found -> found.group(1));
    }

    private static Optional<MatchResult> lastNamed(String reason) {
        return NOT_GOOD.matcher(reason).results().reduce((earlier, later) -> later);
    }
}
