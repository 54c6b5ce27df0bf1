package io.fascia.api.display;

/** The colour of a lamp's lens, for pictures of it. It changes nothing on the wire. */
public enum LampColour {
    RED,
    ORANGE,
    AMBER,
    YELLOW,
    GREEN,
    BLUE,
    WHITE
}
