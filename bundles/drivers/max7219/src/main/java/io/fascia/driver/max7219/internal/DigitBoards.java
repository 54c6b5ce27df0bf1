package io.fascia.driver.max7219.internal;

import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.segments.DigitDisplay;
import io.fascia.kit.segments.DigitRow;
import io.fascia.kit.segments.SegmentFont;
import io.fascia.kit.settings.Types;
import io.fascia.kit.text.Animations;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Boards of eight digits with points. The top row is nearest the controller, and each row runs from right to left. */
record DigitBoards(int chips, int rows) implements Max7219Boards {
    private static final Duration TEST_PAGE = Duration.ofSeconds(3);
    private static final int SEGMENTS = 7;
    private static final int POINT = 0x80;

    @Override
    public DigitDisplay description() {
        return new DigitDisplay(Collections.nCopies(rows, digitRow()));
    }

    @Override
    public Map<String, String> fitted() {
        return Map.of(
                "board",
                Types.label(BoardStyle.DIGITS_8),
                "chips",
                Integer.toString(chips),
                "rows",
                Integer.toString(rows));
    }

    @Override
    public Drawn draw(Scene scene, Map<String, String> notes, long nanos) {
        var animations = new Animations(notes, nanos);
        List<List<Digit>> shown = IntStream.range(0, rows)
                .mapToObj(row -> drawRow(scene, row, animations))
                .toList();
        List<Integer> digits = shown.stream()
                .flatMap(row -> IntStream.range(0, width()).mapToObj(digit -> register(row.get(width() - 1 - digit))))
                .toList();
        int brightness = IntStream.range(0, rows)
                .mapToObj(scene::text)
                .flatMap(Optional::stream)
                .mapToInt(Text::brightness)
                .max()
                .orElse(100);
        return new Drawn(
                digits, brightness, duty -> new SegmentPicture(shown, Map.of(), Optional.empty()), animations.finish());
    }

    private List<Digit> drawRow(Scene scene, int row, Animations animations) {
        if (scene.cover().filter(TestPattern.class::isInstance).isPresent()) {
            // The digits count in reading order, and then every segment lights.
            boolean counting = animations.testPage(TEST_PAGE, 2) == 0;
            return IntStream.rangeClosed(row * width() + 1, (row + 1) * width())
                    .mapToObj(
                            place -> new Digit(SegmentFont.glyph(counting ? '0' + place % 10 : '8'), !counting, false))
                    .toList();
        }
        Text text = scene.text(row).orElse(Text.of(row, "", Text.Align.LEFT));
        return digitRow().layOut(text).animate(text, animations);
    }

    /** Bits 7 to 0 are the point and the segments a to g. */
    private static int register(Digit digit) {
        return Integer.reverse(digit.segments()) >>> (Integer.SIZE - SEGMENTS) | (digit.point() ? POINT : 0);
    }

    private DigitRow digitRow() {
        return new DigitRow(width(), IntStream.range(0, width()).boxed().collect(Collectors.toSet()), Set.of());
    }

    private int width() {
        return DIGITS * chips / rows;
    }
}
