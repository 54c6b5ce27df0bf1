package io.fascia.kit.settings;

/** A password or a private key. It is safe to print, and so is any record that holds one. */
public final class Secret {
    private final String text;

    Secret(String text) {
        this.text = text;
    }

    /** The text itself, to hand to whatever needs it and to nothing else. */
    public String reveal() {
        return text;
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
