package io.fascia.kit.settings;

import java.util.List;

/**
 * A user's file, decoded.
 *
 * @param name the name to give in messages
 */
public record TextFile(String name, String text) {
    /** Refuses the whole file for one reason. */
    public RejectedException rejection(int line, String message) {
        return new RejectedException(List.of(new Problem(new Place(name, line, ""), message)));
    }
}
