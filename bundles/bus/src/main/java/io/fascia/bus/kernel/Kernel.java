package io.fascia.bus.kernel;

import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The way to the kernel's devices. Making one loads no native code. */
public final class Kernel {
    private final Path devices;
    private final Loader loader;
    private final EdgeWatcher edges = new EdgeWatcher();
    private final Map<Path, SpiDevice.Node> spiNodes = new ConcurrentHashMap<>();

    /** Gives the C library; asked whenever a device is opened. */
    public interface Loader {
        Libc load() throws IOException;
    }

    /** Finds device files in the given folder, which on a controller is {@code /dev}. */
    public Kernel(Path devices, Loader loader) {
        this.devices = devices;
        this.loader = loader;
    }

    public I2cDevice openI2c(I2cLink link) throws IOException {
        return I2cDevice.open(open(devices.resolve("i2c-" + link.bus()), DeviceType.I2C), link);
    }

    public SpiDevice openSpi(SpiLink link) throws IOException {
        Path path = devices.resolve("spidev" + link.node());
        DeviceFile file = open(path, DeviceType.SPI);
        return SpiDevice.open(file, link, spiNodes.computeIfAbsent(path, unused -> new SpiDevice.Node()));
    }

    public SpiControllerType spiController(SpiLink link) {
        return SpiControllers.of(devices.resolveSibling("sys"), Integer.toString(link.bus()));
    }

    DeviceFile open(Path path, DeviceType type) throws IOException {
        if (Files.notExists(path)) {
            // Known without native code, which a machine with no pins may not be able to load.
            throw type.missing(path);
        }
        return DeviceFile.open(loader.load(), path, type);
    }

    Path devices() {
        return devices;
    }

    EdgeWatcher edges() {
        return edges;
    }
}
