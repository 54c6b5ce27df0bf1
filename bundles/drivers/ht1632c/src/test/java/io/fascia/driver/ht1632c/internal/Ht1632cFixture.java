package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A display called front on the simulator. Every test also fails if a rule of the datasheet is broken. */
abstract class Ht1632cFixture {
    static final String PINS = "wr = 20\ndata = 21\n";
    static final String ONE = PINS + "cs = 1\n";
    static final String READABLE = ONE + "rd = 22\n";
    static final String BICOLOUR = "board = sure-32x16-bicolor\nclk = 2\n";
    static final Duration REFRESH = Duration.ofSeconds(10);

    Rig rig;
    Rig.Started front;

    @BeforeEach
    void openRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Ht1632cModels());
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    /** Settings are separated by line ends or bars. */
    Ht1632c start(String settings) {
        front = start("front", settings);
        return display();
    }

    Rig.Started start(String name, String settings) {
        var kind = new Ht1632cKind();
        return rig.start(kind, name, settings.replace('|', '\n'), DeviceLoop.of(kind, Ht1632cDriver::new));
    }

    Ht1632c display() {
        return rig.service(Ht1632c.class, "front");
    }

    MatrixPicture seen() {
        return front.picture(MatrixPicture.class);
    }

    void draw(Pixels pixels) {
        display().openPixels("test", Layer.APPLICATION).hold(pixels);
        rig.settle();
    }

    void say(String text) {
        display().openText("test", Layer.APPLICATION).hold(Text.of(0, text, Align.CENTRE));
        rig.settle();
    }

    /** Reads lit pixels such as {@code 5,3 0,16,GREEN}. */
    Pixels pixels(String lit) {
        Pixels.Builder image = Pixels.builder(display().width(), display().height());
        Stream.of(lit.split(" +"))
                .map(pixel -> pixel.split(","))
                .forEach(parts -> image.set(
                        Integer.parseInt(parts[0]),
                        Integer.parseInt(parts[1]),
                        parts.length > 2 ? Colour.valueOf(parts[2]) : Colour.RED));
        return image.build();
    }

    Pixels dark() {
        return Pixels.builder(seen().pixels().width(), seen().pixels().height()).build();
    }

    /** Half the pixels lit, in the display's colours. */
    Pixels noise(long seed) {
        var random = new Random(seed);
        Ht1632c display = display();
        List<Colour> colours = display.colours();
        Pixels.Builder image = Pixels.builder(display.width(), display.height());
        for (int y = 0; y < display.height(); y++) {
            for (int x = 0; x < display.width(); x++) {
                image.set(x, y, random.nextBoolean() ? Colour.OFF : colours.get(random.nextInt(colours.size())));
            }
        }
        return image.build();
    }
}
