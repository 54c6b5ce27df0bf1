package io.fascia.driver.max7219.internal;

import io.fascia.api.Picture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Dimmable;
import io.fascia.api.display.Layer;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.driver.max7219.Max7219;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.TextDisplayService;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.matrix.Screen;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;

/** The published service of one chain. Its shape never changes: other boards get another service. */
class Max7219Service extends TextDisplayService implements Max7219, Dimmable {
    private final int chips;
    private final Adjustment<Integer> brightness;
    private volatile Picture picture;

    Max7219Service(DeviceControl control, Max7219Boards boards, Adjustment<Integer> brightness) {
        super(control, boards.description());
        this.chips = boards.chips();
        this.brightness = brightness;
        this.picture =
                boards.draw(new Scene(List.of()), new HashMap<>(), 0).picture().apply(0);
    }

    @Override
    public int brightest() {
        return BRIGHTEST;
    }

    @Override
    public final Picture picture() {
        return picture;
    }

    final void setPicture(Picture sent) {
        picture = sent;
    }

    @Override
    public final int chips() {
        return chips;
    }

    @Override
    public final void setBrightness(int level) throws IOException {
        if (level < 1 || level > BRIGHTEST) {
            throw new IllegalArgumentException("brightness goes from 1 to " + BRIGHTEST + ", not " + level);
        }
        brightness.set(level);
        flush();
    }

    /** Matrices take pixels too. */
    static final class OfMatrix extends Max7219Service implements PixelMatrix {
        private final Screen screen;

        OfMatrix(DeviceControl control, MatrixBoards boards, Adjustment<Integer> brightness) {
            super(control, boards, brightness);
            this.screen = boards.description();
        }

        @Override
        public int width() {
            return screen.width();
        }

        @Override
        public int height() {
            return screen.height();
        }

        @Override
        public List<Colour> colours() {
            return screen.colours();
        }

        @Override
        public Layer<Pixels> openPixels(String owner, int priority) {
            return open(owner, priority);
        }
    }
}
