package io.fascia.testkit.contract;

import java.io.IOException;

/** What users count on, whatever the chip. Each rule also fails if the model reports a violation of the datasheet. */
public enum Rule {
    /** {@code fascia check} finds the kind, and the services that it offers are published. */
    IS_KNOWN_TO_CHECK(DriverChecks::isKnownToCheck),

    /** The chip shows what was drawn, and the service's picture says the same. */
    SHOWS_WHAT_IS_DRAWN(DriverChecks::showsWhatIsDrawn),

    /** When the last layer is closed, the chip goes dark. */
    DROPS_WHAT_IS_WITHDRAWN(DriverChecks::dropsWhatIsWithdrawn),

    /** A pass with nothing to change moves no pin. */
    IS_QUIET_WHEN_IDLE(DriverChecks::isQuietWhenIdle),

    /** Wrong settings are rejected while the picture stays, and the right ones come back without a blink. */
    OUTLASTS_A_WRONG_FILE(DriverChecks::outlastsAWrongFile),

    /** An edit that names a missing pin is reported while the picture stays, also through a swap. */
    OUTLASTS_A_MISSING_PIN(DriverChecks::outlastsAMissingPin),
    /** Writing GPIO5 in place of 5 does not blink. */
    RENAMES_A_PIN_WITHOUT_A_BLINK(DriverChecks::renamesAPinWithoutABlink),
    /** The picture stays at every edge while the driver is replaced, and the successor draws on. */
    SWAPS_WITHOUT_A_BLINK(DriverChecks::swapsWithoutABlink),

    /** The picture stays at every edge of a refresh. */
    REFRESHES_WITHOUT_A_BLINK(DriverChecks::refreshesWithoutABlink),

    /** A chip that has lost its supply for an instant is whole again after one refresh. */
    RECOVERS_FROM_A_GLITCH(DriverChecks::recoversFromAGlitch),

    /** So is one whose cable was out for a while. */
    RECOVERS_FROM_BEING_UNPLUGGED(DriverChecks::recoversFromBeingUnplugged),

    /** A driver that can tell that its chip is missing says so steadily, and also while the picture is dark. */
    REPORTS_A_MISSING_CHIP_STEADILY(DriverChecks::reportsAMissingChipSteadily),
    /** On a device without layers, repeating a command after a glitch works at once. */
    REPEATS_A_COMMAND(DriverChecks::repeatsACommand),
    /** A display goes dark if its driver stays away, and lights up on its return. Other devices keep their outputs. */
    RESTS_WHILE_ITS_DRIVER_IS_AWAY(DriverChecks::restsWhileItsDriverIsAway),

    /** When the runtime stops, a display goes dark, and other devices keep their outputs. */
    RESTS_AFTER_A_STOP(DriverChecks::restsAfterAStop),

    /** Deleting the file does the same, and frees the pins. Making it again works. */
    FREES_ITS_PINS(DriverChecks::freesItsPins);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Check check;

    Rule(Check check) {
        this.check = check;
    }

    void check(DriverTrial trial) throws IOException {
        check.on(trial);
    }

    private interface Check {
        void on(DriverTrial trial) throws IOException;
    }
}
