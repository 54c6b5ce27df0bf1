package io.fascia.kit.settings;

/** One value is wrong. The message says how, and what would be right; the caller adds the place. */
public final class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1L;

    public InvalidValueException(String message) {
        super(message);
    }

    /** Reads "'text' is not {@code expected}". */
    public static InvalidValueException expected(String expected, String text) {
        return new InvalidValueException(Wording.quote(text) + " is not " + expected);
    }
}
