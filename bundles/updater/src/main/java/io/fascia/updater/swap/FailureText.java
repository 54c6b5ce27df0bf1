package io.fascia.updater.swap;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Finds, in a failure, the part that a bundle's maker needs. */
public final class FailureText {
    private static final String CAUSED_BY = "Caused by: ";

    private FailureText() {}

    public static String describe(Throwable failure) {
        var trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return describe(trace.toString());
    }

    /** The innermost cause in a printed stack trace. */
    public static String describe(String trace) {
        return trace.lines()
                .filter(line -> line.startsWith(CAUSED_BY))
                .reduce((outer, inner) -> inner)
                .map(line -> line.substring(CAUSED_BY.length()))
                .or(() -> trace.lines().findFirst())
                .orElse("no cause is known");
    }

    /** Reads " at X.run(X.java:7)", for the innermost frame that is not Java's own. */
    static String place(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
    }
}
