package io.fascia.kit.formula;

import io.fascia.api.signal.Quality;

/** Ends the working out of a formula whose result is not good. The message is the result's reason. */
final class NotGoodException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Quality quality;

    NotGoodException(String reason) {
        this(Quality.BAD, reason);
    }

    NotGoodException(Quality quality, String reason) {
        // One lost PLC ends thousands of formulas at once, and nobody needs their stacks.
        super(reason, null, false, false);
        this.quality = quality;
    }

    Quality quality() {
        return quality;
    }
}
