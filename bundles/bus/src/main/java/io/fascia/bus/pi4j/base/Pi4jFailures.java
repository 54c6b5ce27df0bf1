package io.fascia.bus.pi4j.base;

import com.pi4j.exception.Pi4JException;
import java.io.IOException;
import java.util.Objects;

/** Carries a failure and its message through Pi4J, whose exceptions are unchecked. */
public final class Pi4jFailures {
    private Pi4jFailures() {}

    public static Pi4JException unchecked(IOException failure) {
        return new Pi4JException(failure.getMessage(), failure);
    }

    /** The failure that {@link #unchecked} wrapped, or else one that names where another provider failed. */
    public static IOException checked(RuntimeException failure, Object place) {
        if (failure instanceof Pi4JException && failure.getCause() instanceof IOException cause) {
            return cause;
        }
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return new IOException("the Pi4J provider failed on " + place + " (" + cause + "); see its log", failure);
    }
}
