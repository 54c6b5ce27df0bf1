package io.fascia.driver.gn1621.internal;

import io.fascia.api.Picture;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.ReadableRam;
import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.holtek.Framer;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.LayeredService;
import java.io.IOException;
import java.util.List;

/** The part of a display's service that does not depend on its glass. */
abstract class Gn1621Service extends LayeredService implements Gn1621, Buzzer, ReadableRam {
    private static final String RAW_OWNER = "gn1621 write";

    private final Gn1621Driver driver;
    private final Glass glass;

    Gn1621Service(DeviceControl control, Gn1621Driver driver, Glass glass) {
        super(control);
        this.driver = driver;
        this.glass = glass;
    }

    @Override
    public int bitsPerCell() {
        return 4;
    }

    @Override
    public List<byte[]> readRam() throws IOException {
        return List.of(read(0, ADDRESSES));
    }

    @Override
    public Picture picture() {
        return driver.picture(glass);
    }

    @Override
    public Layer<Tone> openTone(String owner, int priority) {
        return open(owner, priority);
    }

    @Override
    public Setup setup() {
        return driver.setup().get();
    }

    @Override
    public void setUp(Setup setup) throws IOException {
        driver.setup().set(setup);
        flush();
    }

    @Override
    public void write(int address, byte... cells) throws IOException {
        checkRange(address, cells.length);
        control().call(lease -> hold(address, cells));
        flush();
    }

    @Override
    public byte[] read(int address, int count) throws IOException {
        checkRange(address, count);
        return control().call(lease -> reader(lease).read(lease, Gn1621Driver.CHIP, address, count));
    }

    @Override
    public byte[] readModifyWrite(int address, byte... cells) throws IOException {
        checkRange(address, cells.length);
        byte[] held = control()
                .call(lease ->
                        reader(lease).exchange(lease, Gn1621Driver.CHIP, hold(address, cells), address, cells.length));
        flush();
        return held;
    }

    @Override
    public void release() {
        open(RAW_OWNER, Layer.OPERATOR).close();
    }

    @Override
    public void setBacklight(boolean on) throws IOException {
        control().call(lease -> {
            if (lease.wiring().mask(Backlight.PIN.name()) == 0) {
                throw new IOException(id() + " has no backlight; add the pin that switches it");
            }
            driver.backlight().set(on);
            return lease;
        });
        flush();
    }

    @Override
    public void clearWatchdog() throws IOException {
        control().call(lease -> {
            var frame = new Frame();
            driver.framer(lease).commands(frame, Gn1621Driver.CHIP, Gn1621Commands.CLR_WDT);
            lease.send(frame);
            return frame;
        });
    }

    @Override
    public boolean isInterrupting() throws IOException {
        return control().call(lease -> {
            int irq = lease.wiring().mask(Gn1621Kind.IRQ.name());
            if (irq == 0) {
                throw new IOException(id() + " has no irq; wire the chip's IRQ output, and add its pin");
            }
            return !lease.isHigh(Integer.numberOfTrailingZeros(irq));
        });
    }

    @Override
    public Subscription onInterrupt(Runnable listener) {
        return driver.interrupts().add(listener);
    }

    /** Changes the cells in the driver's RAM, and puts the result on the raw layer. */
    private Ram hold(int address, byte[] cells) {
        Ram ram = driver.ram();
        for (int i = 0; i < cells.length; i++) {
            ram.set(address + i, cells[i]);
        }
        this.<Pixels>open(RAW_OWNER, Layer.OPERATOR).hold(RamImage.of(ram));
        return ram;
    }

    private Framer reader(Lease lease) throws IOException {
        Framer framer = driver.framer(lease);
        if (!framer.canRead()) {
            throw new IOException(id() + " cannot be read without rd; wire the chip's RD input, and add its pin");
        }
        return framer;
    }

    private static void checkRange(int address, int count) {
        if (address < 0 || count < 1 || count > ADDRESSES - address) {
            throw new IllegalArgumentException(
                    count + " cells from address " + address + " are not within addresses 0 to " + (ADDRESSES - 1));
        }
    }
}
