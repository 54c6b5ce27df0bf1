package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Layer;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One display called lcd, on the simulator. Every test ends with a check that no datasheet rule was broken. */
abstract class Gn1621Fixture {
    static final String GPIO = "cs = 5\nwr = 6\ndata = 13\n";
    static final String READABLE = GPIO + "rd = 19\n";
    static final Duration REFRESH = Duration.ofSeconds(10);

    /** The customary seven-segment codes, with a in the lowest bit. A top bar reads as a caret. */
    private static final List<Integer> CODES =
            List.of(0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0, 0x40, 0x01, 0x76, 0x79, 0x38, 0x73);

    private static final String CHARACTERS = "0123456789 -^HELP";

    Rig rig;
    Rig.Started lcd;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Gn1621Models());
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    void start(String settings) {
        lcd = start("lcd", settings);
    }

    Rig.Started start(String name, String settings) {
        var kind = new Gn1621Kind();
        return rig.start(kind, name, settings, DeviceLoop.of(kind, Gn1621Driver::new));
    }

    Gn1621 chip() {
        return rig.service(Gn1621.class, "lcd");
    }

    TextDisplay display() {
        return rig.service(TextDisplay.class, "lcd");
    }

    void show(int row, String text, String... icons) {
        display()
                .openText("row " + row, Layer.APPLICATION)
                .hold(Text.of(row, text, Text.Align.RIGHT).withIcons(Set.of(icons)));
        rig.settle();
    }

    /** What the chip's model shows: each row in brackets, then the lit icons. */
    String glass() {
        return read(lcd.picture(SegmentPicture.class));
    }

    Optional<Tone> tone() {
        return lcd.picture(SegmentPicture.class).tone();
    }

    /** The RAM as read from the chip, one hexadecimal digit for each address. */
    String ram() throws IOException {
        byte[] cells = chip().read(0, Gn1621.ADDRESSES);
        return IntStream.range(0, cells.length)
                .mapToObj(address -> Integer.toHexString(cells[address]))
                .collect(Collectors.joining());
    }

    static String read(SegmentPicture picture) {
        return Stream.concat(
                        picture.rows().stream()
                                .map(row -> row.stream()
                                        .map(Gn1621Fixture::read)
                                        .collect(Collectors.joining("", "[", "]"))),
                        picture.icons().entrySet().stream()
                                .filter(Map.Entry::getValue)
                                .map(Map.Entry::getKey))
                .collect(Collectors.joining(" "));
    }

    private static String read(Digit digit) {
        int known = CODES.indexOf(digit.segments());
        return (known < 0 ? '?' : CHARACTERS.charAt(known)) + (digit.point() ? "." : "") + (digit.colon() ? ":" : "");
    }
}
