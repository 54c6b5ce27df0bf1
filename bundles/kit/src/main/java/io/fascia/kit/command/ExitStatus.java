package io.fascia.kit.command;

/** What a command exits with. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** The request was refused, or what was looked at is not healthy. */
    public static final int REFUSED = 1;

    public static final int WRONG_USAGE = 2;

    private ExitStatus() {}
}
