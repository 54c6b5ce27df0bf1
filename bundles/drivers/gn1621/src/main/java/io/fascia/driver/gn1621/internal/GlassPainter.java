package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Content;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.segments.DigitRow;
import io.fascia.kit.text.Animations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a scene into bits of RAM. */
final class GlassPainter {
    private final Surroundings surroundings;

    GlassPainter(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Answers with what is showing, and with when it next moves. */
    Outcome paint(Ram ram, Glass glass, Scene scene) {
        var animations =
                new Animations(surroundings.notes(), surroundings.time().nanos());
        ram.clear();
        Content cover = scene.cover().orElse(null);
        if (cover instanceof Pixels bits) {
            RamImage.light(ram, bits);
        }
        scene.placedPixels().forEach(bits -> RamImage.light(ram, bits));
        Outcome outcome = cover instanceof TestPattern ? paintTest(ram, glass, animations) : Outcome.ok();
        for (int row = 0; row < glass.rows().size(); row++) {
            scene.text(row).ifPresent(text -> paintRow(ram, glass, text, animations));
        }
        return animations.finish().map(outcome::againWithin).orElse(outcome);
    }

    private static void paintRow(Ram ram, Glass glass, Text text, Animations animations) {
        DigitRow row = glass.rows().get(text.row());
        List<SegmentPicture.Digit> digits = new ArrayList<>(row.layOut(text).animate(text, animations));
        // Part of a glyph could read as another one.
        row.partial().keySet().stream()
                .filter(digit -> !row.canForm(digit, digits.get(digit).segments()))
                .forEach(digit -> digits.set(digit, new SegmentPicture.Digit(0, false, false)));
        glass.light(ram, element -> element.row() == text.row() && element.isLit(digits, text.icons()));
    }

    private static Outcome paintTest(Ram ram, Glass glass, Animations animations) {
        if (glass.isUnknown()) {
            IntStream.range(0, ram.size() * Ram.CELL_BITS).forEach(ram::light);
            return Outcome.ok("test pattern: everything");
        }
        List<TestPatternStep> steps = TestPatternStep.sequence(glass);
        TestPatternStep step = steps.get(animations.testPage(TestPatternStep.LENGTH, steps.size()));
        glass.light(ram, step.lit());
        return Outcome.ok("test pattern: " + step.description());
    }
}
