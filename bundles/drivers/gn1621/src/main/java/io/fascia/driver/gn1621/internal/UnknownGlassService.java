package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.device.DeviceControl;
import java.util.List;

/** A display whose map is still to be found. It offers its RAM as {@link RamImage}, to be lit one at a time. */
final class UnknownGlassService extends Gn1621Service implements PixelMatrix {
    UnknownGlassService(DeviceControl control, Gn1621Driver driver) {
        super(control, driver, Glass.UNKNOWN);
    }

    @Override
    public int width() {
        return ADDRESSES;
    }

    @Override
    public int height() {
        return Ram.CELL_BITS;
    }

    @Override
    public List<Colour> colours() {
        return List.of(Colour.RED);
    }

    @Override
    public Layer<Pixels> openPixels(String owner, int priority) {
        return open(owner, priority);
    }
}
