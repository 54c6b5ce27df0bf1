package io.fascia.api.signal;

/**
 * How a write ended.
 *
 * @param reason for the user; empty if the write is done
 */
public record WriteResult(Ending ending, String reason) {
    public static final WriteResult DONE = new WriteResult(Ending.DONE, "");

    /** The three things that a caller can learn. */
    public enum Ending {
        /** The write's own answer has confirmed it. */
        DONE,
        /** The value has not changed: the write was not sent, or the device said no. */
        REFUSED,
        /** It was sent, and no answer came. It is not repeated. */
        UNKNOWN
    }

    public static WriteResult refused(String reason) {
        return new WriteResult(Ending.REFUSED, reason);
    }

    public static WriteResult unknown(String reason) {
        return new WriteResult(Ending.UNKNOWN, reason);
    }

    public boolean isDone() {
        return ending == Ending.DONE;
    }
}
