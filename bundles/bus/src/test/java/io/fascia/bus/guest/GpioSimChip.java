package io.fascia.bus.guest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chip of the kernel's gpio-sim driver, seen from the outside of its pins. */
record GpioSimChip(String folder) implements AutoCloseable {
    static final GpioSimChip RIG = new GpioSimChip("rig");

    /** Adds a chip under the lowest free number, with one line for each name. */
    static GpioSimChip plug(String folder, String label, String... lineNames) throws IOException {
        var chip = new GpioSimChip(folder);
        Files.createDirectories(chip.bank());
        Guest.set(chip.bank().resolve("label"), label);
        Guest.set(chip.bank().resolve("num_lines"), lineNames.length);
        for (int offset = 0; offset < lineNames.length; offset++) {
            Path line = Files.createDirectories(chip.bank().resolve("line" + offset));
            Guest.set(line.resolve("name"), lineNames[offset]);
        }
        Guest.set(chip.bank().resolveSibling("live"), 1);
        return chip;
    }

    String name() {
        return read(bank().resolve("chip_name"));
    }

    /** One digit for each line. */
    String levels(int... offsets) {
        return IntStream.of(offsets)
                .mapToObj(offset -> read(pin(offset).resolve("value")))
                .collect(Collectors.joining());
    }

    void pull(int offset, boolean high) throws IOException {
        Guest.set(pin(offset).resolve("pull"), high ? "pull-up" : "pull-down");
    }

    @Override
    public void close() throws IOException {
        Guest.set(bank().resolveSibling("live"), 0);
    }

    private Path bank() {
        return Path.of("/sys/kernel/config/gpio-sim", folder, "bank");
    }

    private Path pin(int offset) {
        return Path.of("/sys/devices/platform", read(bank().resolveSibling("dev_name")), name(), "sim_gpio" + offset);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
