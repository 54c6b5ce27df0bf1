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
import io.fascia.kit.segments.RowLayout;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns a scene into bits of RAM, and times whatever moves. */
final class GlassPainter {
    private static final String TEST = "test";
    private static final Pattern DIGITS = Pattern.compile("[0-9]");

    private final Surroundings surroundings;

    GlassPainter(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Answers with what is showing, and with when it next moves. */
    Outcome paint(Ram ram, Glass glass, Scene scene) {
        ram.clear();
        Content cover = scene.cover().orElse(null);
        if (cover instanceof Pixels bits) {
            RamImage.light(ram, bits);
        }
        Outcome outcome = Outcome.ok();
        if (cover instanceof TestPattern) {
            outcome = paintTest(ram, glass);
        } else {
            end(TEST);
        }
        for (int row = 0; row < glass.rows().size(); row++) {
            Optional<Duration> nextMove = scene.text(row).flatMap(text -> paintRow(ram, glass, text));
            if (nextMove.isPresent()) {
                outcome = outcome.againWithin(nextMove.get());
            } else {
                end(scrollOf(row));
            }
        }
        return outcome;
    }

    private Optional<Duration> paintRow(Ram ram, Glass glass, Text text) {
        RowLayout layout = glass.rows().get(text.row()).layOut(text);
        // A text whose numbers keep changing must scroll on, or its end would never be seen.
        long age = layout.scrolls()
                ? age(scrollOf(text.row()), DIGITS.matcher(text.text()).replaceAll("0"))
                : 0;
        List<SegmentPicture.Digit> digits = layout.at(age / RowLayout.STEP.toNanos());
        glass.light(ram, element -> element.row() == text.row() && element.isLit(digits, text.icons()));
        return layout.scrolls() ? Optional.of(untilNext(RowLayout.STEP, age)) : Optional.empty();
    }

    private Outcome paintTest(Ram ram, Glass glass) {
        if (glass.isUnknown()) {
            IntStream.range(0, ram.size() * Ram.CELL_BITS).forEach(ram::light);
            return Outcome.ok("test pattern: everything");
        }
        long age = age(TEST, TEST);
        List<TestPatternStep> steps = TestPatternStep.sequence(glass);
        TestPatternStep step = steps.get(Math.floorMod(age / TestPatternStep.LENGTH.toNanos(), steps.size()));
        glass.light(ram, step.lit());
        return Outcome.ok("test pattern: " + step.description()).againWithin(untilNext(TestPatternStep.LENGTH, age));
    }

    /** How long an animation has had this subject, in nanoseconds. The notes let a successor carry on in step. */
    private long age(String animation, String subject) {
        Map<String, String> notes = surroundings.notes();
        long now = surroundings.time().nanos();
        if (!subject.equals(notes.put(animation, subject))) {
            notes.remove(animation + ".since");
        }
        return now - Long.parseLong(notes.computeIfAbsent(animation + ".since", unused -> Long.toString(now)));
    }

    private void end(String animation) {
        surroundings.notes().remove(animation);
    }

    private static String scrollOf(int row) {
        return "scroll." + row;
    }

    private static Duration untilNext(Duration step, long age) {
        return step.minusNanos(age % step.toNanos());
    }
}
