package io.fascia.scenario.report;

import io.fascia.api.Picture;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.kit.command.PictureLines;
import io.fascia.kit.settings.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pictures as SVG or as text, for a page that needs no script. */
record HtmlPictures(PictureLines drawings) {
    /** The strokes of the segments a to g, in a digit that is 16 wide and 26 high. */
    private static final List<String> SEGMENTS =
            List.of("M4 3h6", "M12 5v6", "M12 15v6", "M4 23h6", "M2 15v6", "M2 5v6", "M4 13h6");

    private static final int DIGIT_WIDTH = 18;
    private static final int DIGIT_HEIGHT = 27;
    private static final int LAMPS_IN_A_ROW = 16;
    private static final int LAMP_WIDTH = 13;
    private static final int LAMP_HEIGHT = 22;
    private static final int PIXEL = 3;

    String html(Picture picture) {
        if (picture instanceof MatrixPicture matrix) {
            return matrix(matrix.pixels());
        }
        if (picture instanceof SegmentPicture glass) {
            return glass(glass);
        }
        if (picture instanceof LampPicture lamps) {
            return lamps(lamps);
        }
        if (picture instanceof CharacterPicture lcd) {
            return "<pre class=\"lcd\">"
                    + Markup.escape(IntStream.range(0, lcd.rows().size())
                            .mapToObj(lcd::text)
                            .toList()) + "</pre>";
        }
        return "<pre>" + Markup.escape(drawings.draw(picture)) + "</pre>";
    }

    private static String matrix(Pixels pixels) {
        Map<Colour, StringBuilder> paths = new TreeMap<>();
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                if (pixels.at(x, y) != Colour.OFF) {
                    paths.computeIfAbsent(pixels.at(x, y), unused -> new StringBuilder())
                            .append("M" + (PIXEL * x + PIXEL) + " " + (PIXEL * y + PIXEL) + "h0");
                }
            }
        }
        var shapes = new StringBuilder();
        paths.forEach((colour, path) -> shapes.append(path(Types.label(colour), path)));
        return svg("matrix", PIXEL * (pixels.width() + 1), PIXEL * (pixels.height() + 1), shapes);
    }

    private static String glass(SegmentPicture glass) {
        var shapes = new StringBuilder();
        int widest = glass.rows().stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < glass.rows().size(); row++) {
            int place = widest - glass.rows().get(row).size();
            for (SegmentPicture.Digit digit : glass.rows().get(row)) {
                String strokes = IntStream.range(0, SEGMENTS.size())
                                .filter(segment -> (digit.segments() >> segment & 1) != 0)
                                .mapToObj(SEGMENTS::get)
                                .collect(Collectors.joining())
                        + (digit.point() ? "M16 23h0" : "")
                        + (digit.colon() ? "M16 9h0M16 17h0" : "");
                shapes.append("<path transform=\"translate(" + (3 + DIGIT_WIDTH * place++) + " " + (DIGIT_HEIGHT * row)
                        + ")\" d=\"" + strokes + "\"/>");
            }
        }
        String icons = glass.icons().entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
        return svg(
                        "glass",
                        DIGIT_WIDTH * widest + 4,
                        DIGIT_HEIGHT * glass.rows().size(),
                        shapes)
                + note(icons);
    }

    /** A flashing lamp may be dark at this instant, so it gets a ring and a word too. */
    private static String lamps(LampPicture lamps) {
        var shapes = new StringBuilder();
        List<String> flashing = new ArrayList<>();
        int channels = lamps.levels().size();
        for (int channel = 0; channel < channels; channel++) {
            Lamp lamp = lamps.lamps().getOrDefault(channel, Lamp.OFF);
            boolean flashes = !lamp.isOff() && !lamp.equals(lamp.steady());
            int x = 8 + LAMP_WIDTH * (channel % LAMPS_IN_A_ROW);
            int y = 8 + LAMP_HEIGHT * (channel / LAMPS_IN_A_ROW);
            shapes.append("<circle class=\"" + (lamps.isLit(channel) ? "lit" : "") + (flashes ? " flashes" : "")
                    + "\" cx=\"" + x + "\" cy=\"" + y + "\" r=\"4.5\"/><text x=\"" + x + "\" y=\"" + (y + 12) + "\">"
                    + channel + "</text>");
            if (flashes) {
                flashing.add(channel + " " + lamp.mode());
            }
        }
        int rows = (channels + LAMPS_IN_A_ROW - 1) / LAMPS_IN_A_ROW;
        return svg("lamps", LAMP_WIDTH * Math.min(channels, LAMPS_IN_A_ROW) + 3, LAMP_HEIGHT * rows + 1, shapes)
                + note(String.join(", ", flashing));
    }

    private static String path(String style, CharSequence strokes) {
        return "<path class=\"" + style + "\" d=\"" + strokes + "\"/>";
    }

    private static String note(String text) {
        return text.isEmpty() ? "" : "<small>" + Markup.escape(text) + "</small>";
    }

    private static String svg(String style, int width, int height, CharSequence shapes) {
        return "<svg class=\"" + style + "\" width=\"" + width + "\" viewBox=\"0 0 " + width + " " + height + "\">"
                + shapes + "</svg>";
    }
}
