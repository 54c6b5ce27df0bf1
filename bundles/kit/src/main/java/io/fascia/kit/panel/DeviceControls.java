package io.fascia.kit.panel;

import io.fascia.api.Device;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Dimmable;
import io.fascia.api.display.Layer;
import io.fascia.api.display.ReadableRam;
import io.fascia.api.display.Tone;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What an operator can ask of a chip, besides what it shows. Each method returns once its work is on the wire. */
public final class DeviceControls {
    private static final int LOWEST_HERTZ = 20;
    private static final int HIGHEST_HERTZ = 20_000;

    private final Panel panel;

    public DeviceControls(Panel panel) {
        this.panel = panel;
    }

    /**
     * What one chip holds. Its parts are named and typed as they appear in JSON.
     *
     * @param chip counted from 0
     * @param cells from address 0 on
     */
    public record ChipRam(int chip, int bitsPerCell, List<Integer> cells) {}

    /** Sounds for that time, or until a release. An alarm's tone comes first. */
    public void tone(String name, int hertz, Duration time) throws RefusedException {
        Buzzer buzzer = panel.device(name, Buzzer.class, "a buzzer");
        if (hertz < LOWEST_HERTZ || hertz > HIGHEST_HERTZ) {
            throw new RefusedException(
                    "a tone goes from " + LOWEST_HERTZ + " to " + HIGHEST_HERTZ + " Hz, not " + hertz);
        }
        buzzer.openTone("operator tone", Layer.MESSAGE).show(new Tone(hertz), time);
        onWire(buzzer, buzzer::flush);
    }

    public void setBrightness(String name, int level) throws RefusedException {
        Dimmable device = panel.device(name, Dimmable.class, "a device with a brightness");
        if (level < 1 || level > device.brightest()) {
            throw new RefusedException(
                    "the brightness of " + name + " goes from 1 to " + device.brightest() + ", not " + level);
        }
        onWire(device, () -> {
            device.setBrightness(level);
            device.flush();
        });
    }

    public void refresh(String name) throws RefusedException {
        Device device = panel.device(name, Device.class, "a device");
        onWire(device, device::refresh);
    }

    public List<ChipRam> readRam(String name) throws RefusedException {
        ReadableRam device = panel.device(name, ReadableRam.class, "a device whose RAM can be read");
        List<ChipRam> chips = new ArrayList<>();
        onWire(device, () -> {
            for (byte[] ram : device.readRam()) {
                List<Integer> cells = IntStream.range(0, ram.length)
                        .mapToObj(address -> Byte.toUnsignedInt(ram[address]))
                        .toList();
                chips.add(new ChipRam(chips.size(), device.bitsPerCell(), cells));
            }
        });
        return chips;
    }

    private interface WireWork {
        void run() throws IOException;
    }

    private static void onWire(Device device, WireWork work) throws RefusedException {
        try {
            work.run();
        } catch (IOException failure) {
            String reason = String.valueOf(failure.getMessage());
            throw new RefusedException(
                    reason.startsWith(device.id().toString()) ? reason : device.id() + ": " + reason);
        }
    }
}
