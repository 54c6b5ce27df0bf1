package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debian's fonts, which we did not write, on a running panel. */
@Tag("tools")
class FontsIT {
    private static final Path FONTS = Path.of("/usr/share/fonts/X11/misc");

    @TempDir
    private Path home;

    @Test
    void aUsersFontIsCheckedShownAndKeptWhenItsFileIsDamaged() throws IOException {
        try (var panel = new Installation(home)) {
            Path fixed = convert("5x7", panel);
            convert("unifont", panel);
            panel.save("fascia.max7219-small.cfg", "spi = 0.0", "font = unifont.bdf");
            assertThat(panel.fascia("check").out())
                    .contains("fascia.max7219-small.cfg:2: font: is 16 pixels high, but the display has only 8");

            panel.save("fascia.max7219-small.cfg", "spi = 0.0", "font = 5x7.bdf")
                    .save(
                            "fascia.ht1632c-large.cfg",
                            "board = sure-24x16",
                            "cs = 5",
                            "wr = 6",
                            "data = 13",
                            "font = unifont.bdf")
                    .simulate();
            panel.ask("text", "small", "Ж").succeeded();
            panel.ask("text", "large", "油").succeeded();
            assertThat(shown(panel, "small")).containsSequence(bitmap(fixed, 'Ж'));
            assertThat(shown(panel, "large"))
                    .containsSequence(bitmap(panel.config().resolve("unifont.bdf"), '油'));

            List<String> glyph = bitmap(fixed, 'Ж');
            panel.save("5x7.bdf", Files.readString(fixed).substring(0, 50_000));
            Installation.eventually(() -> assertThat(panel.ask("status").out()).contains("5x7.bdf:"));
            assertThat(shown(panel, "small")).containsSequence(glyph);
        }
    }

    private static Path convert(String font, Installation panel) {
        Path bdf = panel.config().resolve(font + ".bdf");
        Outcome.of(new ProcessBuilder(
                        "pcf2bdf",
                        "-o",
                        bdf.toString(),
                        FONTS.resolve(font + ".pcf.gz").toString()))
                .succeeded();
        return bdf;
    }

    /** The glyph's lines as the file has them, without their dark ends. */
    private static List<String> bitmap(Path font, char character) throws IOException {
        try (Stream<String> lines = Files.lines(font)) {
            return lines.dropWhile(line -> !line.equals("ENCODING " + (int) character))
                    .dropWhile(line -> !line.equals("BITMAP"))
                    .skip(1)
                    .takeWhile(line -> !line.equals("ENDCHAR"))
                    .map(line -> Integer.toBinaryString(Integer.parseInt("1" + line, 16))
                            .substring(1)
                            .replaceAll("0+$", ""))
                    .toList();
        }
    }

    /** The lines inside the frame that {@code fascia show} draws, in the same form. */
    private static List<String> shown(Installation panel, String device) {
        return panel.ask("show", device)
                .succeeded()
                .lines()
                .map(line -> line.replaceAll("[^.R#]", "")
                        .replace('.', '0')
                        .replaceAll("[R#]", "1")
                        .replaceAll("0+$", ""))
                .toList();
    }
}
