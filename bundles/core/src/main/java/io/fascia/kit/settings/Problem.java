package io.fascia.kit.settings;

/** What is wrong, and what would be right. Prints as {@code FILE:LINE: KEY: message}, always on one line. */
public record Problem(Place place, String message) {
    @Override
    public String toString() {
        return Wording.printable(place + ": " + message);
    }
}
