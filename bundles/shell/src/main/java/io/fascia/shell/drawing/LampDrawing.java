package io.fascia.shell.drawing;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampColour;
import io.fascia.api.display.LampPicture;
import io.fascia.kit.lamps.Brightness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lamps in rows, each headed by its first channel, and below them what the lamps stand for. */
@ServiceProvider(value = Drawing.class, resolution = OPTIONAL)
public final class LampDrawing implements Drawing<LampPicture> {
    private static final int GROUP = 16;
    private static final int MOST_ROOMY_CHANNELS = 4 * GROUP;
    private static final int UNLIT = 240;
    private static final String SYMBOLS = ":+#";

    @Override
    public Class<LampPicture> type() {
        return LampPicture.class;
    }

    @Override
    public List<String> draw(LampPicture picture, Style style) {
        List<String> lines = new ArrayList<>(cut(rows(picture, style), style.compact() ? 4 : 16, "rows", style));
        lines.addAll(cut(legends(picture, style), style.compact() ? 4 : 16, "lamps", style));
        return lines;
    }

    /** A long chain is drawn tightly, and without its dark rows if they are many. */
    private static List<String> rows(LampPicture picture, Style style) {
        int channels = picture.levels().size();
        int digits = Integer.toString(channels - 1).length();
        boolean roomy = channels <= MOST_ROOMY_CHANNELS && style.columns() > digits + 2 * GROUP;
        int groups =
                roomy ? 1 : Integer.highestOneBit(Math.max(1, Math.min(4, (style.columns() - digits) / (GROUP + 1))));
        int perRow = groups * GROUP;
        List<String> rows = new ArrayList<>();
        for (int first = 0; first < channels; first += perRow) {
            int end = Math.min(channels, first + perRow);
            if (channels > 4 * perRow && IntStream.range(first, end).noneMatch(channel -> isInUse(picture, channel))) {
                continue;
            }
            var row = new StringBuilder(style.paint(number(first, digits), Style.GREY));
            for (int channel = first; channel < end; channel++) {
                row.append(roomy || channel % GROUP == 0 ? " " : "").append(bulb(picture, channel, style));
            }
            rows.add(row.toString());
        }
        return rows.isEmpty() ? List.of("all " + channels + " lamps are dark") : rows;
    }

    /** Those that are on come first, so that a list which is cut short loses the idle ones. */
    private static List<String> legends(LampPicture picture, Style style) {
        int channels = picture.levels().size();
        int digits = Integer.toString(channels - 1).length();
        return picture.lamps().entrySet().stream()
                .filter(lamp ->
                        lamp.getKey() < channels && !caption(lamp.getValue()).isEmpty())
                .sorted(Comparator.comparing((Map.Entry<Integer, Lamp> lamp) ->
                                lamp.getValue().isOff())
                        .thenComparing(Map.Entry::getKey))
                .map(lamp -> style.paint(number(lamp.getKey(), digits), Style.GREY) + " "
                        + bulb(picture, lamp.getKey(), style) + " "
                        + Style.wrap(style.safe(caption(lamp.getValue())), Math.max(1, style.columns() - digits - 3))
                                .get(0))
                .toList();
    }

    private static String caption(Lamp lamp) {
        boolean flashing = !lamp.isOff() && !lamp.equals(lamp.steady());
        String rhythm = lamp.winking() ? " (wink)" : " (" + lamp.mode() + " flash)";
        return (lamp.legend() + (flashing ? rhythm : "")).strip();
    }

    private static boolean isInUse(LampPicture picture, int channel) {
        return picture.isLit(channel)
                || !picture.lamps().getOrDefault(channel, Lamp.OFF).isOff();
    }

    private static String bulb(LampPicture picture, int channel, Style style) {
        if (!picture.isLit(channel)) {
            return style.paint(style.colour() ? "○" : ".", UNLIT);
        }
        int shade = Math.min(2, (int) (3 * Brightness.percent(picture.levels().get(channel)) / 100));
        LampColour colour =
                picture.lamps().getOrDefault(channel, Lamp.ON).colour().orElse(LampColour.AMBER);
        return style.paint(
                style.colour() ? "●" : SYMBOLS.substring(shade, shade + 1),
                inks(colour).get(shade));
    }

    /** From dim to bright. */
    private static List<Integer> inks(LampColour colour) {
        return switch (colour) {
            case RED -> List.of(88, 160, Style.RED);
            case ORANGE -> List.of(130, 166, 208);
            case AMBER -> List.of(94, 172, Style.AMBER);
            case YELLOW -> List.of(100, 184, 226);
            case GREEN -> List.of(22, 34, 46);
            case BLUE -> List.of(19, 27, 39);
            case WHITE -> List.of(243, 250, 231);
        };
    }

    private static List<String> cut(List<String> lines, int most, String noun, Style style) {
        if (lines.size() <= most + 1) {
            return lines;
        }
        String rest = style.paint("and " + (lines.size() - most) + " more " + noun, Style.GREY);
        return Stream.concat(lines.stream().limit(most), Stream.of(rest)).toList();
    }

    private static String number(int channel, int digits) {
        String text = Integer.toString(channel);
        return " ".repeat(digits - text.length()) + text;
    }
}
