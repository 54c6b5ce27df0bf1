package io.fascia.api.display;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Rows of text. Each row shows the top layer that has text for it. Text that is too long scrolls. */
@ConsumerType
public interface TextDisplay extends Layered {
    int rows();

    /** Whether the text would stand still and show exactly as written: nothing rounded, dropped or replaced. */
    boolean fits(int row, String text);

    /** The icons that belong to a row, such as {@link Text#CELSIUS}. */
    Set<String> icons(int row);

    Layer<Text> openText(String owner, int priority);

    /** More about what it can show. The default knows only {@link #rows} and {@link #fits}. */
    default DisplayDescription describeDisplay() {
        return new DisplayDescription() {
            @Override
            public int rows() {
                return TextDisplay.this.rows();
            }

            @Override
            public boolean fits(int row, String text) {
                return TextDisplay.this.fits(row, text);
            }
        };
    }
}
