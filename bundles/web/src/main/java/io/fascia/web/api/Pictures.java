package io.fascia.web.api;

import io.fascia.api.Picture;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.Tone;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Output;
import io.fascia.kit.lamps.Brightness;
import io.fascia.kit.settings.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pictures as they appear in JSON. */
final class Pictures {
    private Pictures() {}

    private record Matrix(String type, List<String> rows, double duty, boolean blinking) {}

    private record Segments(
            String type,
            List<List<SegmentPicture.Digit>> rows,
            Map<String, Boolean> icons,
            @Nullable Integer hertz) {}

    private record LampBank(String type, List<OneLamp> lamps) {}

    private record OneLamp(
            int level,
            long brightness,
            String mode,
            String legend,
            @Nullable String colour) {}

    private record Characters(String type, List<String> rows, Map<String, List<Integer>> glyphs, boolean backlight) {}

    private record Gamma(
            String type,
            List<Curve> curves,
            Point vcom,
            int topCode,
            boolean readBack,
            boolean floating,
            @Nullable String shownBank) {}

    private record Curve(String bank, List<Point> points) {}

    private record Point(
            String channel,
            @Nullable Integer code,
            @Nullable Double volts) {}

    /** A picture from somebody else's driver may be of a type that is not known here. */
    static Object describe(Picture picture) {
        if (picture instanceof MatrixPicture matrix) {
            return new Matrix("matrix", matrix.pixels().toString().lines().toList(), matrix.duty(), matrix.blinking());
        }
        if (picture instanceof SegmentPicture glass) {
            return new Segments(
                    "segments",
                    glass.rows(),
                    glass.icons(),
                    glass.tone().map(Tone::hertz).orElse(null));
        }
        if (picture instanceof CharacterPicture lcd) {
            return characters(lcd);
        }
        if (picture instanceof LampPicture bank) {
            return new LampBank(
                    "lamps",
                    IntStream.range(0, bank.levels().size())
                            .mapToObj(channel -> lamp(bank, channel))
                            .toList());
        }
        return picture instanceof GammaPicture gamma ? gamma(gamma) : Map.of("type", "unknown");
    }

    private static OneLamp lamp(LampPicture bank, int channel) {
        int level = bank.levels().get(channel);
        Lamp lamp = bank.lamps().getOrDefault(channel, level > 0 ? Lamp.ON : Lamp.OFF);
        return new OneLamp(
                level,
                (long) Math.ceil(Math.min(100, Brightness.percent(level))),
                lamp.mode(),
                lamp.legend(),
                lamp.colour().map(Types::label).orElse(null));
    }

    private static Characters characters(CharacterPicture lcd) {
        Map<String, List<Integer>> glyphs = new TreeMap<>();
        lcd.rows().stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.dots().isEmpty())
                .forEach(cell -> glyphs.put(cell.character(), cell.dots()));
        return new Characters(
                "characters",
                IntStream.range(0, lcd.rows().size()).mapToObj(lcd::text).toList(),
                glyphs,
                lcd.backlight());
    }

    private static Gamma gamma(GammaPicture picture) {
        GammaLayout layout = picture.layout();
        return new Gamma(
                "gamma",
                layout.banks().stream()
                        .map(bank -> new Curve(
                                bank.name(),
                                layout.curve(bank).stream()
                                        .map(output -> point(picture, output))
                                        .toList()))
                        .toList(),
                point(picture, Output.VCOM),
                layout.gamma().topCode(),
                picture.readBack(),
                picture.floating(),
                picture.shownBank().map(Bank::name).orElse(null));
    }

    private static Point point(GammaPicture picture, Output output) {
        Optional<Integer> code = picture.profile().code(output);
        Optional<Double> volts =
                code.flatMap(picture.layout().scale(output)::volts).map(exact -> Math.round(exact * 1000) / 1000.0);
        return new Point(output.channel(), code.orElse(null), volts.orElse(null));
    }
}
