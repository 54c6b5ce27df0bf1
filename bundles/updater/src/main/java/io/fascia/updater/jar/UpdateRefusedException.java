package io.fascia.updater.jar;

/** A change cannot be made. The message says why, and what would work. */
public final class UpdateRefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    public UpdateRefusedException(String message) {
        super(message);
    }
}
