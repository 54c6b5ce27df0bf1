package io.fascia.tests.soak;

import io.fascia.tests.Installation;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** What the world does to a panel. Each fault is mended, and then waited out. */
final class Faults {
    private static final List<String> SERIAL_CHIPS =
            List.of("sign", "ticker", "time", "file-lcd", "hwmon-lcd", "plc-lcd", "broker-lcd", "lamps", "tft");

    /** It holds part of the G1632's first channel. */
    private static final String REGISTER = "2";

    private final Installation panel;
    private final PanelFiles files;
    private final Enclosure enclosure;
    private final Watch watch;
    private final Lanes lanes;
    private int repairs;

    Faults(Installation panel, PanelFiles files, Enclosure enclosure, Watch watch, Lanes lanes) {
        this.panel = panel;
        this.files = files;
        this.enclosure = enclosure;
        this.watch = watch;
        this.lanes = lanes;
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Map<String, Lanes.Move> ofSerialChips() {
        return Map.of(
                "a serial chip glitches", random -> glitch(pick(random, SERIAL_CHIPS)),
                "a serial chip is unplugged", random -> unplug(pick(random, SERIAL_CHIPS), random));
    }

    Map<String, Lanes.Move> ofI2c() {
        return Map.of(
                "the I2C chip glitches", random -> glitch("gamma"),
                "the I2C chip refuses its address", random -> unplug("gamma", random),
                "the I2C chip refuses a byte", random -> spoilWrite("refuse", random),
                "the I2C chip resets during a write", random -> spoilWrite("dip", random));
    }

    /** The long outage outlasts the limit for a dead value, with its slack. */
    Map<String, Lanes.Move> of(Source source) {
        return Map.of(
                "the " + source.name() + " source is away briefly", random -> outage(source, random, 1, 3_000),
                "the " + source.name() + " source is away for long", random -> outage(source, random, 10_000, 14_000));
    }

    Map<String, Lanes.Move> ofTime() {
        return Map.of(
                "the time steps by seconds", random -> step(Duration.ofSeconds(random.nextInt(-90, 90)), random),
                "the time steps by hours", random -> step(Duration.ofSeconds(random.nextInt(-90_000, 90_000)), random),
                "the time steps years ahead", random -> step(Duration.ofHours(random.nextInt(9_000, 400_000)), random),
                "the time falls back to 1970",
                        random -> {
                            step(Duration.between(Instant.now(), Instant.EPOCH.plusSeconds(60)), random);
                            step(Duration.ZERO, random);
                        });
    }

    Map<String, Lanes.Move> ofDisk() {
        return Map.of("the data folder is full", random -> {
            lanes.hold(random, 5_000, 20_000);
            watch.excusing(Updates.DISK, () -> {
                // Whatever room the runtime frees is taken too.
                for (int turns = random.nextInt(4, 20); turns > 0; turns--) {
                    enclosure.disk().fill();
                    lanes.hold(random, 250, 750);
                }
                enclosure.disk().free();
            });
        });
    }

    private void glitch(String chip) throws IOException {
        watch.disturbing(chip, () -> simulate("glitch", chip));
    }

    private void unplug(String chip, Random random) throws IOException {
        watch.disturbing(chip, () -> {
            simulate("unplug", chip);
            lanes.hold(random, 1, 4_000);
            simulate("plug", chip);
        });
    }

    /** The glitch gives the driver something to write. */
    private void spoilWrite(String fault, Random random) throws IOException {
        watch.disturbing("gamma", () -> {
            simulate("inject", "gamma", fault, REGISTER);
            simulate("glitch", "gamma");
            lanes.hold(random, 2_000, 5_000);
            simulate("inject", "gamma", fault, REGISTER, "--mend");
            // After three failed writes the driver waits for minutes, unless its file is edited.
            files.save(PanelFiles.GAMMA, "nvm.budget = " + (10 + repairs++ % 2));
        });
    }

    private void outage(Source source, Random random, int leastMillis, int mostMillis) throws IOException {
        watch.disturbing(source.name(), () -> {
            source.vanish();
            lanes.hold(random, leastMillis, mostMillis);
            source.reappear();
        });
        lanes.hold(random, 2_000, 15_000);
    }

    private void step(Duration offset, Random random) throws IOException {
        watch.disturbing("time", () -> enclosure.setTime(offset));
        lanes.hold(random, 1_000, 8_000);
    }

    /** Another lane may have taken the device's file away for a moment. */
    private void simulate(String... arguments) {
        String[] command =
                Stream.concat(Stream.of("simulate"), Stream.of(arguments)).toArray(String[]::new);
        Installation.eventually(() -> panel.ask(command).succeeded());
    }
}
