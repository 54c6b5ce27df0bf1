package io.fascia.driver.gn1621.internal;

import io.fascia.kit.segments.DigitRow;
import io.fascia.kit.segments.SegmentFont;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One picture of the commissioning pattern.
 *
 * @param description what a glass with the right map shows
 */
record TestPatternStep(String description, Predicate<GlassElement> lit) {
    static final Duration LENGTH = Duration.ofSeconds(2);

    /** Dead segments show in the first step, wrong order in the second, and a wrong map in the others. */
    static List<TestPatternStep> sequence(Glass glass) {
        List<TestPatternStep> steps = new ArrayList<>();
        steps.add(new TestPatternStep("everything", element -> true));
        steps.add(new TestPatternStep(
                "the digits count up from 1",
                element -> element.isSegment() && (number(glass, element) & element.glyph()) == element.glyph()));
        for (String segment : GlassElement.SEGMENTS) {
            steps.add(new TestPatternStep(
                    "segment " + segment + " of each digit",
                    element -> (element.glyph() & SegmentFont.segments(segment)) != 0));
        }
        glass.elements().stream()
                .filter(Predicate.not(GlassElement::isSegment))
                .forEach(element -> steps.add(new TestPatternStep(element.describe(), element::equals)));
        return steps;
    }

    /** The glyph for the digit's place in reading order. */
    private static int number(Glass glass, GlassElement element) {
        int above = glass.rows().stream()
                .limit(element.row())
                .mapToInt(DigitRow::digits)
                .sum();
        return SegmentFont.glyph('0' + (above + element.digit().getAsInt() + 1) % 10);
    }
}
