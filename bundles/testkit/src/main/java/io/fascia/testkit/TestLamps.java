package io.fascia.testkit;

import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Levels;
import io.fascia.kit.layers.Scene;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A lamp bank without a chip; see {@link Rig#addLamps}. Its picture has a character for each lamp up to the last that
 * is lit: a point for off, {@code #} for steady, and otherwise the first letter of its {@link Lamp#mode}.
 */
public final class TestLamps extends TestDevice implements LampBank {
    private final int channels;

    TestLamps(Rig rig, String name, int channels) {
        super(rig, name);
        this.channels = channels;
    }

    public Lamp lamp(int channel) {
        rig.settle();
        return layers.scene().lamps().getOrDefault(channel, Lamp.OFF);
    }

    @Override
    String describe(Scene scene) {
        Map<Integer, Lamp> lamps = scene.lamps();
        return IntStream.range(0, channels)
                .mapToObj(channel -> symbol(lamps.getOrDefault(channel, Lamp.OFF)))
                .collect(Collectors.joining())
                .replaceFirst("\\.+$", "");
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public Layer<Lamps> openLamps(String owner, int priority) {
        return layers.open(owner, priority);
    }

    @Override
    public Layer<Levels> openLevels(String owner, int priority) {
        return layers.open(owner, priority);
    }

    private static String symbol(Lamp lamp) {
        if (lamp.isOff()) {
            return ".";
        }
        return lamp.mode().equals("steady") ? "#" : lamp.mode().substring(0, 1);
    }
}
