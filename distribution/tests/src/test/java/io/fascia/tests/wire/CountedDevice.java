package io.fascia.tests.wire;

import io.fascia.api.Device;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Levels;
import io.fascia.driver.dm632c.internal.Dm632cComponent;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.kit.bus.Board;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One real driver over the stand-in kernel, and what each change costs it. */
final class CountedDevice implements AutoCloseable {
    /** The lines that are watched: settings put the chip's clock and its select or latch on these. */
    private static final int CLOCK = 6;

    private static final int SELECT = 5;

    private final StandInKernel kernel;
    private final BarePanel panel;
    private final Device device;
    private long clocks;
    private long selects;

    /** What the kernel saw. */
    record Cost(long bits, long selects, long gpioCalls, long spiCalls) {}

    /** Something done to a device. */
    interface Change {
        void make(Device device) throws IOException;
    }

    CountedDevice(Path folder, String kind, String settings, UnaryOperator<Board> wrapper) throws IOException {
        kernel = new StandInKernel(folder);
        kernel.onRise(CLOCK, () -> clocks++);
        kernel.onRise(SELECT, () -> selects++);
        panel = new BarePanel(folder, wrapper.apply(kernel.board()));
        Map<String, String> properties = BarePanel.properties(kind, "chip", settings + "|refresh = 1h");
        switch (kind) {
            case "ht1632c" -> new Ht1632cComponent(panel, null, properties);
            case "gn1621" -> new Gn1621Component(panel, null, properties);
            case "dm632c" -> new Dm632cComponent(panel, null, properties);
            default -> throw new IllegalArgumentException(kind);
        }
        device = panel.service(Device.class, "chip");
        if (device instanceof LampBank bank) {
            // A dark chain also gets its mode switch, which is no cost of a change or a refresh.
            bank.openLevels("lit", Layer.APPLICATION).hold(new Levels(Map.of(0, 1)));
        }
        device.flush();
    }

    Cost costOf(Change change) throws IOException {
        clocks = 0;
        selects = 0;
        kernel.gpioCalls = 0;
        kernel.spiCalls = 0;
        change.make(device);
        device.flush();
        return new Cost(clocks, selects, kernel.gpioCalls, kernel.spiCalls);
    }

    @Override
    public void close() {
        panel.close();
    }
}
