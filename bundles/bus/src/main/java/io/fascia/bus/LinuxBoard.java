package io.fascia.bus;

import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import io.fascia.bus.kernel.GpioChips;
import io.fascia.bus.kernel.Kernel;
import io.fascia.bus.pi4j.Gpio;
import io.fascia.bus.pi4j.LinuxGpio;
import io.fascia.bus.pi4j.Pi4jChannels;
import io.fascia.bus.pi4j.RegisteredGpio;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** The controller's real pins. Until one is wanted, it opens no device and loads neither JNA nor Pi4J. */
final class LinuxBoard implements Board {
    private final Kernel kernel;
    private final Gpio gpio;
    private final PulseTimer pulseTimer = new PulseTimer(System::nanoTime);

    /** The providers are a live view of those that are published as services. */
    LinuxBoard(Kernel kernel, BusKind.Settings settings, Collection<?> providers) {
        this(kernel, settings, providers, List::of);
    }

    LinuxBoard(
            Kernel kernel,
            BusKind.Settings settings,
            Collection<?> providers,
            Supplier<List<ClassLoader>> pluginBundles) {
        this.kernel = kernel;
        gpio = settings.provider().equals(BusKind.DEFAULTS.provider())
                ? new LinuxGpio(new GpioChips(kernel, settings.gpioChip()))
                : new RegisteredGpio(settings.provider(), providers, pluginBundles);
    }

    @Override
    public LineId locate(Pin pin) throws IOException {
        return gpio.locate(pin);
    }

    @Override
    public Port open(List<Request> lines) throws IOException {
        return gpio.open(lines);
    }

    @Override
    public SpiChannel openSpi(SpiLink link) throws IOException {
        return Pi4jChannels.openSpi(kernel, link);
    }

    @Override
    public SpiControllerType spiController(SpiLink link) {
        return kernel.spiController(link);
    }

    @Override
    public I2cChannel openI2c(I2cLink link) throws IOException {
        return Pi4jChannels.openI2c(kernel, link);
    }

    @Override
    public void hold(int nanos) {
        pulseTimer.hold(nanos);
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }
}
