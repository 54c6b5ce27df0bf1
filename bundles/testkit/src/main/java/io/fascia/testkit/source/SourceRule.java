package io.fascia.testkit.source;

/** What users count on, whatever the source. */
public enum SourceRule {
    /** {@code fascia check} finds the kind, and learns the signal's name and description from it. */
    IS_KNOWN_TO_CHECK,

    /** A raw 603 with a scale of 0.1 is exactly 60.3. The signal has the unit, the label and the states of its keys. */
    SCALES_AND_DESCRIBES,

    /** A code for no value, a value past {@code max}, and one below absolute zero are bad. */
    REFUSES_WHAT_CANNOT_BE_TRUE,

    /** When the device fails, listeners hear that the value has gone. It returns with the device. */
    SHOWS_NO_DEAD_VALUE,

    /** The value stays through a wrong edit. */
    OUTLASTS_A_WRONG_FILE,

    /** The value stays through an update of the source's bundle. */
    OUTLASTS_AN_UPDATE,

    /** After a long stop, an old value does not come back as good. */
    REVIVES_NO_OLD_VALUE,

    /** Deleting the file withdraws the signal. */
    WITHDRAWS_ITS_SIGNALS
}
