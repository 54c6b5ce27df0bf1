package io.fascia.kit.command;

/**
 * Where a command's output goes.
 *
 * @param interactive whether it is a terminal, in which the cursor can be moved
 * @param colour whether colour and block characters are wanted
 */
public record Terminal(boolean interactive, boolean colour, int columns, int lines) {
    /** A file or a pipe. */
    public static final Terminal NONE = new Terminal(false, false, 80, 24);

    private static final int LARGEST = 1000;

    /** A size that is unknown or absurd becomes the customary one. */
    public Terminal {
        columns = columns < 1 || columns > LARGEST ? 80 : columns;
        lines = lines < 1 || lines > LARGEST ? 24 : lines;
    }

    /** Java cannot ask a terminal, so the start script passes its facts as system properties. */
    public static Terminal ofThisProcess() {
        boolean interactive = Boolean.getBoolean("fascia.terminal") && !"dumb".equals(System.getenv("TERM"));
        String noColour = System.getenv("NO_COLOR");
        return new Terminal(
                interactive,
                interactive && (noColour == null || noColour.isEmpty()),
                Integer.getInteger("fascia.columns", 0),
                Integer.getInteger("fascia.lines", 0));
    }
}
