package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Dimmable;
import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.ReadableRam;
import io.fascia.api.display.Text;
import io.fascia.driver.holtek.SerialPins;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.LayeredService;
import io.fascia.kit.matrix.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The published face of one display. Its shape never changes: other hardware gets another service. */
final class Ht1632cService extends LayeredService implements Ht1632c, Dimmable, ReadableRam {
    private final Ht1632cDriver driver;
    private final AdjustableControls overrides;
    private final Ht1632cHardware hardware;
    private final Screen screen;

    Ht1632cService(
            DeviceControl control, Ht1632cDriver driver, AdjustableControls overrides, Ht1632cSettings settings) {
        super(control);
        this.driver = driver;
        this.overrides = overrides;
        this.hardware = settings.hardware();
        this.screen = settings.screen();
    }

    @Override
    public int brightest() {
        return BRIGHTEST;
    }

    @Override
    public int bitsPerCell() {
        return 4;
    }

    @Override
    public List<byte[]> readRam() throws IOException {
        if (!canRead()) {
            throw new IOException("reading needs rd; wire the chip's RD pin, and add it to the device's file");
        }
        List<byte[]> rams = new ArrayList<>();
        for (int chip = 0; chip < chips(); chip++) {
            rams.add(read(chip, 0, addresses()));
        }
        return rams;
    }

    @Override
    public MatrixPicture picture() {
        return driver.picture()
                .orElseGet(() ->
                        new MatrixPicture(Pixels.builder(width(), height()).build(), 0, false));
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

    @Override
    public int rows() {
        return screen.rows();
    }

    @Override
    public boolean fits(int row, String text) {
        return screen.fits(row, text);
    }

    @Override
    public DisplayDescription describeDisplay() {
        return screen;
    }

    /** A matrix has none: a unit is written as text, where {@link #fits} can count it. */
    @Override
    public Set<String> icons(int row) {
        return Set.of();
    }

    @Override
    public Layer<Text> openText(String owner, int priority) {
        return open(owner, priority);
    }

    @Override
    public int chips() {
        return hardware.layout().chips();
    }

    @Override
    public int addresses() {
        return hardware.layout().board().addresses();
    }

    @Override
    public void setBrightness(int level) throws IOException {
        if (level < 1 || level > BRIGHTEST) {
            throw new IllegalArgumentException("brightness goes from 1 to " + BRIGHTEST + ", not " + level);
        }
        override(overrides.brightness, level);
    }

    @Override
    public void setBlinking(boolean blinking) throws IOException {
        override(overrides.blinking, blinking);
    }

    @Override
    public void setPower(Power power) throws IOException {
        override(overrides.power, power);
    }

    @Override
    public boolean canRead() {
        return hardware.pins() instanceof SerialPins.Gpio gpio && gpio.rd().isPresent();
    }

    @Override
    public void write(int chip, int address, byte[] cells) throws IOException {
        driver.withRam((chain, lease) -> {
            chain.write(lease, chip, address, cells);
            return cells;
        });
    }

    @Override
    public byte[] read(int chip, int address, int count) throws IOException {
        return driver.withRam((chain, lease) -> chain.read(lease, chip, address, count));
    }

    @Override
    public byte[] readModifyWrite(int chip, int address, byte[] cells) throws IOException {
        if (!canRead()) {
            throw new IllegalStateException("read-modify-write needs rd; nothing was written");
        }
        return driver.withRam((chain, lease) -> chain.exchange(lease, chip, address, cells));
    }

    private <T> void override(Adjustment<T> control, T value) throws IOException {
        control.set(value);
        flush();
    }
}
