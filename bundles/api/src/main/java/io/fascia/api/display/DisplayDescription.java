package io.fascia.api.display;

import org.osgi.annotation.versioning.ConsumerType;

/** What a text display can show. A driver's kind declares it under the device's name, for {@code fascia check}. */
@ConsumerType
public interface DisplayDescription {
    int rows();

    /** Whether the text would stand still and show exactly as written: nothing rounded, dropped or replaced. */
    boolean fits(int row, String text);

    /**
     * Whether the text and its bars would stand still, with every digit, sign and point in place. Unlike in {@link
     * #fits}, letters may be shown by stand-ins. Shorten a text until this holds, and no number in it is rounded or
     * cut by the display.
     */
    default boolean hasRoomFor(Text text) {
        return fits(text.row(), text.text());
    }

    /** The characters that have neither a glyph nor a stand-in, each once; empty if all can be drawn. */
    default String missingCharacters(String text) {
        return "";
    }
}
