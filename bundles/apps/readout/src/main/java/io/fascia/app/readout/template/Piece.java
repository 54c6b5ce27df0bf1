package io.fascia.app.readout.template;

import java.math.BigDecimal;

/** A part of a template once its value is known, and before it is fitted into a row. */
public sealed interface Piece {
    /** What the user wrote between the fields. */
    record Caption(Role role, String text) implements Piece, Template.Part {}

    /** A number, and the format that has the most decimals that it may be shown with. */
    record Figure(BigDecimal value, FieldFormat format) implements Piece {}

    /** A state's text, a text value or the time. It is never shortened. */
    record Word(String text) implements Piece {}

    /** A field that is not good. */
    record Dashes(int count) implements Piece {}

    /** A number that is too long for the row. */
    record Overflow(boolean negative) implements Piece {}

    /** A bar's filling from 0 to 1; not a number if it is not known. */
    record Filling(double share) implements Piece {}

    /** How a caption gives way in a short row. */
    enum Role {
        /** It stays: without it, numbers would run together or mean something else. */
        FIXED,
        /** With the space before it. It is the first to go. */
        UNIT,
        /** As {@link #UNIT}, but that space is not the user's, and may go first. */
        SIGNAL_UNIT,
        /** With the space after it. It is shortened, and then goes. */
        LABEL
    }
}
