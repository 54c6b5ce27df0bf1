package io.fascia.testkit.app;

import java.util.function.BiConsumer;

/** What users count on, whatever the application shows. */
public enum ApplicationRule {
    /** {@code fascia check} finds the kind. */
    IS_KNOWN_TO_CHECK(ApplicationChecks::isKnownToCheck),
    /** It waits for a device that is missing, and draws as soon as that is there. */
    WAITS_FOR_ITS_DEVICE(ApplicationChecks::waitsForItsDevice),
    /** What it shows does not run out while nothing changes. */
    KEEPS_SHOWING(ApplicationChecks::keepsShowing),
    /** A new value shows at once. */
    FOLLOWS_ITS_SIGNALS(ApplicationChecks::followsItsSignals),
    /** Nothing remains of a value that has become bad, stale or missing, and the status names the signal. */
    SHOWS_NO_DEAD_VALUE(ApplicationChecks::showsNoDeadValue),
    /** Nothing changes while a source is updated, and the new source is followed. */
    OUTLASTS_A_SWAP_OF_ITS_SOURCE(ApplicationChecks::outlastsASwapOfItsSource),
    /** Nothing changes while it is updated itself, even if its sources return after it. */
    SWAPS_WITHOUT_A_BLINK(ApplicationChecks::swapsWithoutABlink),
    /** Wrong settings are rejected, and the last good ones keep running. */
    OUTLASTS_A_WRONG_FILE(ApplicationChecks::outlastsAWrongFile),
    /** Its picture goes within seconds when it stops, and at once when its file is deleted. */
    LEAVES_NO_FROZEN_PICTURE(ApplicationChecks::leavesNoFrozenPicture);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final BiConsumer<ApplicationTrial, ApplicationTrial> check;

    ApplicationRule(BiConsumer<ApplicationTrial, ApplicationTrial> check) {
        this.check = check;
    }

    void check(ApplicationTrial tried, ApplicationTrial twin) {
        check.accept(tried, twin);
    }
}
