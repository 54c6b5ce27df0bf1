package io.fascia.kit.host;

/** Why a component stops. */
public enum Departure {
    /** Its bundle stops, and may be back in a moment. Leave things as they are for a successor. */
    AWAY,
    /** Its configuration is gone. */
    REMOVED
}
