package io.fascia.shell.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.Picture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.command.Terminal;
import io.fascia.kit.panel.View;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PanelDrawingTest {
    private static final Terminal COLOUR = new Terminal(true, true, 80, 24);

    /** Reads 12:3.4 in the customary order of segments. */
    private static final SegmentPicture DIGITS = new SegmentPicture(
            List.of(List.of(
                    new SegmentPicture.Digit(0x06, false, false),
                    new SegmentPicture.Digit(0x5B, false, true),
                    new SegmentPicture.Digit(0x4F, true, false),
                    new SegmentPicture.Digit(0x66, false, false))),
            Map.of("celsius", true, "battery", false),
            Optional.empty());

    private static View view(String name, Picture picture) {
        return new View(new Status(new ComponentId("x", name), State.OK, ""), picture, true, false);
    }

    private static MatrixPicture matrix(int width, int height) {
        Pixels.Builder pixels = Pixels.builder(width, height)
                .set(0, 0, Colour.RED)
                .set(1, 1, Colour.GREEN)
                .set(2, 0, Colour.ORANGE)
                .set(2, 1, Colour.ORANGE);
        return new MatrixPicture(pixels.build(), 1, false);
    }

    private static List<String> draw(Terminal terminal, View... views) {
        return new PanelDrawing(List.of(views), List.of(), "").draw(terminal);
    }

    private static String withoutColour(List<String> lines) {
        return lines.stream()
                .map(line -> line.replaceAll("\033\\[[0-9;]*m", "") + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void withoutColourDevicesStandSideBySideInAscii() {
        var dimmed = new MatrixPicture(matrix(4, 2).pixels(), 0.5, true);

        assertThat(draw(Terminal.NONE, view("a", dimmed), view("b", DIGITS)))
                .containsExactlyElementsOf("""
                +- a (x, simulated) -------+ +- b (x, simulated) -+
                | #.O.                     | |      _   _         |
                | .GO.                     | |   |  _|: _| |_|    |
                | brightness 50%, blinking | |   | |_   _|.  |    |
                +--------------------------+ |  celsius           |
                                             +--------------------+
                """.lines().toList());
    }

    @Test
    void digitsAreLargeWithTheirPointsAndColons() {
        assertThat(withoutColour(draw(COLOUR, view("b", DIGITS)))).isEqualTo("""
                ╭─ b (x, simulated) ────────────────────╮
                │       ▄   ▄▄▄▄▄▄   ▄▄▄▄▄▄   ▄    ▄    │
                │       █        █ ▄      █   █    █    │
                │       █   ▄▄▄▄▄█   ▄▄▄▄▄█   █▄▄▄▄█    │
                │       █   █      ▄      █        █    │
                │       █   █▄▄▄▄▄   ▄▄▄▄▄█ ▄      █    │
                │  celsius                              │
                ╰───────────────────────────────────────╯
                """);
    }

    @Test
    void ledsAreDotsInTheirColours() {
        List<String> lines = new MatrixDrawing().draw(matrix(4, 2), new Style(true, false, 76));

        assertThat(withoutColour(lines)).isEqualTo(" ● · ● · \n · ● ● · \n");
        assertThat(lines.get(0)).containsSubsequence("38;5;196;48;5;16m●", "38;5;208;48;5;16m●");
        assertThat(lines.get(1)).contains("38;5;46;48;5;16m●");
    }

    @Test
    void aMatrixTooWideForDotsIsDrawnInHalfBlocks() {
        assertThat(withoutColour(new MatrixDrawing().draw(matrix(4, 3), new Style(true, false, 8))))
                .isEqualTo("▀▄█ \n    \n");
    }

    @Test
    void aPanelOfFiveDevicesShrinksToFitEightyByTwentyFour() {
        List<String> lines = draw(
                COLOUR,
                view("a", matrix(32, 8)),
                view("b", matrix(32, 16)),
                view("c", matrix(24, 16)),
                view("d", DIGITS),
                view("e", DIGITS));

        assertThat(lines).hasSizeLessThanOrEqualTo(24);
        assertThat(Style.width(lines)).isLessThanOrEqualTo(80);
    }

    @Test
    void onlyLinesThatChangedAreRedrawnAndLeftoversAreCovered() {
        var animation = new Animation(true);
        animation.next(List.of("same", "longer", "gone"));

        assertThat(animation.next(List.of("same", "new"))).isEqualTo("\033[2;1Hnew   \033[3;1H    ");
        assertThat(animation.next(List.of("same", "new"))).isEmpty();
    }
}
