package io.fascia.bus.kernel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the kernel tells of its devices. Nothing here requests a line or makes a transfer. */
public final class DeviceInventory {
    private final Kernel kernel;

    /** A GPIO chip, and those of its lines that are taken. */
    public record Chip(String label, int lines, List<UsedLine> used) {}

    /** A line that is taken. Its name and its consumer may be empty. */
    public record UsedLine(int offset, String name, boolean output, String consumer) {}

    public DeviceInventory(Kernel kernel) {
        this.kernel = kernel;
    }

    public List<Path> gpioFiles() throws IOException {
        return DeviceType.GPIO.list(kernel.devices());
    }

    public List<Path> i2cFiles() throws IOException {
        return DeviceType.I2C.list(kernel.devices());
    }

    public List<Path> spiFiles() throws IOException {
        return DeviceType.SPI.list(kernel.devices());
    }

    public Chip chip(Path file) throws IOException {
        try (GpioChip chip = GpioChip.open(kernel, file)) {
            return new Chip(chip.info().label(), chip.info().lines(), chip.usedLines());
        }
    }

    /** Fails, with the remedy, if the adapter cannot make plain I2C transfers. */
    public void checkI2c(Path file) throws IOException {
        try (DeviceFile adapter = kernel.open(file, DeviceType.I2C)) {
            I2cDevice.checkAdapter(adapter);
        }
    }
}
