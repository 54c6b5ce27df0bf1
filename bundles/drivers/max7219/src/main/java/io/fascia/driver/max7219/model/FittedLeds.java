package io.fascia.driver.max7219.model;

import io.fascia.api.Picture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.SegmentPicture.Digit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The LEDs on a chain's outputs, as someone in front of the panel sees them. */
record FittedLeds(Map<String, String> fitted) {
    int chips() {
        return number("chips");
    }

    /** The outputs give, for a chip and a digit, the eight segment lines with DP in bit 7. */
    Picture picture(IntBinaryOperator outputs, double duty) {
        return is("board", "digits-8") ? digits(outputs) : new MatrixPicture(asMounted(blocks(outputs)), duty, false);
    }

    private SegmentPicture digits(IntBinaryOperator outputs) {
        int chipsInARow = chips() / number("rows");
        List<List<Digit>> rows = new ArrayList<>();
        for (int chip = 0; chip < chips(); chip++) {
            if (chip % chipsInARow == 0) {
                rows.add(new ArrayList<>());
            }
            for (int digit = 0; digit < 8; digit++) {
                int lines = outputs.applyAsInt(chip, digit);
                int segments = IntStream.range(0, 7)
                        .map(segment -> (lines >> (6 - segment) & 1) << segment)
                        .sum();
                rows.get(rows.size() - 1).add(0, new Digit(segments, lines >= 0x80, false));
            }
        }
        return new SegmentPicture(rows, Map.of(), Optional.empty());
    }

    private Pixels blocks(IntBinaryOperator outputs) {
        int width = 8 * chips();
        boolean fc16 = is("board", "fc16");
        Pixels.Builder leds = Pixels.builder(width, 8);
        for (int led = 0; led < 64 * chips(); led++) {
            int chip = led / 64;
            int digit = led / 8 % 8;
            int line = led % 8;
            if ((outputs.applyAsInt(chip, digit) >> line & 1) != 0) {
                leds.set(fc16 ? width - 1 - 8 * chip - line : 8 * chip + digit, fc16 ? digit : line, Colour.RED);
            }
        }
        return leds.build();
    }

    /** The boards are taken to be mounted so that the settings make the picture upright. */
    private Pixels asMounted(Pixels boards) {
        Pixels seen = boards;
        for (int turned = 0; turned < number("rotation"); turned += 90) {
            Pixels before = seen;
            seen = redraw(
                    /* width= */ before.height(),
                    /* height= */ before.width(),
                    (x, y) -> before.at(before.width() - 1 - y, x));
        }
        Pixels upright = seen;
        return redraw(
                upright.width(),
                upright.height(),
                (x, y) -> upright.at(
                        is("mirror", "left-right") ? upright.width() - 1 - x : x,
                        is("mirror", "top-bottom") ? upright.height() - 1 - y : y));
    }

    private static Pixels redraw(int width, int height, BiFunction<Integer, Integer, Colour> colourAt) {
        Pixels.Builder image = Pixels.builder(width, height);
        for (int pixel = 0; pixel < width * height; pixel++) {
            image.set(pixel % width, pixel / width, colourAt.apply(pixel % width, pixel / width));
        }
        return image.build();
    }

    private boolean is(String key, String value) {
        return value.equals(fitted.get(key));
    }

    private int number(String key) {
        return Integer.parseInt(fitted.getOrDefault(key, ""));
    }
}
