package io.fascia.driver.ht1632c.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type of board: which LED lies at each crossing of a chip's ROW and COM pins. */
record BoardModel(int width, int height, int commons, int chips, Traces traces) {
    private static final Pattern TRACE = Pattern.compile("ROW(\\d+)\\.COM(\\d+) (\\d+) (\\d+) (red|green)");

    /** One LED, placed from the board's top left. */
    record Led(int x, int y, boolean green) {}

    /** Gives null where the pins cross but the board has no LED. */
    @FunctionalInterface
    interface Traces {
        @Nullable
        Led at(int chip, int row, int com);
    }

    static BoardModel of(Map<String, String> fitted) {
        Traces plain = (chip, row, com) -> new Led(row, com, false);
        // Each 8x8 module has ROW pins for its lines and COM pins for its columns.
        Traces modules = (chip, row, com) -> new Led((row & ~7) | (com & 7), (com & ~7) | (row & 7), false);
        return switch (fitted.getOrDefault("board", "own")) {
            case "sure-32x8" -> new BoardModel(32, 8, 8, 1, plain);
            case "sure-24x16" -> new BoardModel(24, 16, 16, 1, plain);
            case "adafruit-24x16" -> new BoardModel(24, 16, 16, 1, modules);
            case "jy-mcu-3208" -> new BoardModel(32, 8, 8, 1, modules);
            case "firebeetle-24x8" -> new BoardModel(24, 8, 16, 1, plain);
            case "sure-32x16-bicolor" ->
                new BoardModel(
                        32,
                        16,
                        8,
                        4,
                        (chip, row, com) -> new Led((chip & 1) * 16 + (row & 15), (chip >> 1) * 8 + com, row < 16));
            default -> listed(fitted);
        };
    }

    /** With 16 commons, eight of the ROW pins serve as COM8 to COM15. */
    int rowPins() {
        return commons == 8 ? 32 : 24;
    }

    Optional<Led> led(int chip, int row, int com) {
        return Optional.ofNullable(traces.at(chip, row, com)).filter(led -> led.y() < height);
    }

    /** The wiring lists the LEDs: {@code ROW4.COM1 = 3 0 red} is the red one of pixel 3,0. */
    private static BoardModel listed(Map<String, String> fitted) {
        Map<List<Integer>, Led> leds = fitted.entrySet().stream()
                .map(entry -> TRACE.matcher(entry.getKey() + " " + entry.getValue()))
                .filter(Matcher::matches)
                .collect(Collectors.toMap(
                        trace -> List.of(number(trace, 1), number(trace, 2)),
                        trace -> new Led(
                                number(trace, 3),
                                number(trace, 4),
                                trace.group(5).equals("green"))));
        return new BoardModel(
                1 + leds.values().stream().mapToInt(Led::x).max().orElse(0),
                1 + leds.values().stream().mapToInt(Led::y).max().orElse(0),
                leds.keySet().stream().allMatch(pins -> pins.get(1) < 8) ? 8 : 16,
                1,
                (chip, row, com) -> leds.get(List.of(row, com)));
    }

    private static int number(Matcher trace, int group) {
        return Integer.parseInt(trace.group(group));
    }
}
