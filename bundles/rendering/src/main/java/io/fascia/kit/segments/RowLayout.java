package io.fascia.kit.segments;

import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Text;
import io.fascia.kit.text.Animations;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Text as it appears on a row of digits.
 *
 * @param strip as wide as the row; or, if the text scrolls, a longer loop that passes through the row
 * @param exact whether the text stands still, with nothing rounded, dropped or replaced
 */
public record RowLayout(List<Digit> strip, int width, boolean exact) {
    /** How long scrolling text stays in each position. Liquid crystal smears if it moves much faster. */
    public static final Duration STEP = Duration.ofMillis(400);

    /** The start of the text waits this many steps more, so that the eye can find it. */
    private static final int PAUSE = 2;

    public RowLayout {
        strip = List.copyOf(strip);
    }

    public boolean scrolls() {
        return strip.size() > width;
    }

    /** What the row shows that many {@linkplain #STEP steps} after the text appeared. */
    public List<Digit> at(long step) {
        if (!scrolls()) {
            return strip;
        }
        return from(Math.max(0, Math.floorMod(step, strip.size() + PAUSE) - PAUSE));
    }

    /** What the row shows now, as it scrolls and flashes. The text is the one that was laid out. */
    public List<Digit> animate(Text text, Animations animations) {
        List<Digit> digits = scrolls() ? from(animations.scroll(text, STEP, PAUSE, strip.size())) : strip;
        return animations.isLit(text) ? digits : Collections.nCopies(width, new Digit(0, false, false));
    }

    private List<Digit> from(int first) {
        return IntStream.range(first, first + width)
                .mapToObj(place -> strip.get(place % strip.size()))
                .toList();
    }
}
