package io.fascia.scenario.judge;

import io.fascia.api.Picture;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.settings.Wording;
import io.fascia.scenario.engine.SteppedPanel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Judges whether a row of a chip shows a text, and nothing else. */
public final class TextJudge {
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** Longer than a flash, a blinking colon, and the pause before a scroll. */
    private static final Duration ONE_CYCLE = Duration.ofSeconds(2);

    private static final Duration LONGEST_SCROLL = Duration.ofMinutes(5);

    private final SteppedPanel panel;
    private final TextDisplay display;
    private final RowReader reader;

    public TextJudge(SteppedPanel panel, TextDisplay display, int row) {
        this.panel = panel;
        this.display = display;
        this.reader = new RowReader(display, row);
    }

    /** What is wrong, if the row does not show the text. It takes time only for a row that flashes or scrolls, or fails. */
    public Optional<String> objection(String text) {
        Optional<Picture> picture = panel.picture(display).filter(reader::canRead);
        if (picture.isEmpty()) {
            return Optional.of(display.id() + " has no model whose text can be read");
        }
        List<List<String>> spellings = reader.spellings(text.strip(), picture.get());
        Optional<Text> asked = asked();
        boolean askedFor =
                asked.filter(meant -> meant.text().strip().equals(text.strip())).isPresent();
        boolean mayScroll = asked.filter(meant -> !display.describeDisplay().hasRoomFor(meant))
                .isPresent();
        boolean shown;
        if (mayScroll) {
            // A part of a longer text is not the text.
            shown = askedFor ? scrollsBy(spellings) : staysAs(spellings);
        } else if (text.isBlank()) {
            shown = asked.isEmpty() ? looksLike(spellings) : staysAs(spellings);
        } else {
            shown = comesAs(spellings, asked.filter(meant -> meant.flashing() || !meant.colonsLit()));
        }
        if (shown) {
            return Optional.empty();
        }
        String found = asked.map(meant -> (askedFor ? "the chip does not show it, although it" : "the row")
                        + " was given " + Wording.quote(meant.text().strip()))
                .orElse("the row was given no text");
        return Optional.of("expected " + Wording.quote(text.strip()) + " in row " + reader.row() + " of "
                + display.name() + ", but " + found);
    }

    /** Waits through the dark part of a blink, but not for another text. */
    private boolean comesAs(List<List<String>> spellings, Optional<Text> blinking) {
        long end = after(ONE_CYCLE);
        while (!looksLike(spellings)) {
            if (blinking.isEmpty()
                    || !glanceBefore(end)
                    || !asked().map(Text::text).equals(blinking.map(Text::text))) {
                return false;
            }
        }
        return true;
    }

    private boolean staysAs(List<List<String>> spellings) {
        long end = after(ONE_CYCLE);
        boolean seen = false;
        do {
            if (looksLike(spellings)) {
                seen = true;
            } else if (!RowReader.trim(frame()).isEmpty()) {
                return false;
            }
        } while (glanceBefore(end));
        return seen;
    }

    private boolean scrollsBy(List<List<String>> spellings) {
        var tape = new ScrollTape();
        long end = after(LONGEST_SCROLL);
        long standsStillAt = after(ONE_CYCLE.multipliedBy(2));
        do {
            if (tape.add(frame())) {
                standsStillAt = after(ONE_CYCLE.multipliedBy(2));
                if (spellings.stream().anyMatch(tape::contains)) {
                    return true;
                }
            }
        } while (glanceBefore(Math.min(end, standsStillAt)));
        return false;
    }

    private boolean looksLike(List<List<String>> spellings) {
        return spellings.contains(RowReader.trim(frame()));
    }

    private List<String> frame() {
        return panel.picture(display).map(reader::cells).orElse(List.of());
    }

    private Optional<Text> asked() {
        return panel.askedOf(display).text(reader.row());
    }

    private long after(Duration time) {
        return panel.clock().nanos() + time.toNanos();
    }

    private boolean glanceBefore(long end) {
        panel.clock().advance(GLANCE);
        return panel.clock().nanos() <= end;
    }
}
