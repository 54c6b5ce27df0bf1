package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** An input of a hardware monitoring chip. Its units are those of the kernel's hwmon sysfs interface. */
record Hwmon(Path sysfs, KernelChannel channel) implements SensorInput {
    private static final Pattern VALUES =
            Pattern.compile("((?:temp|in|curr|power|energy|fan|humidity)[0-9]+)_(?:input|average)");

    @Override
    public SampleReader open(Surroundings surroundings) {
        return this::read;
    }

    @Override
    public boolean isTemperature() {
        return channel.isTemperature();
    }

    @Override
    public String describe() {
        return "reads hwmon " + channel;
    }

    private Optional<Sample> read() throws IOException {
        Path chip = DeviceClass.HWMON.find(sysfs, channel.device());
        String input = channel.findIn(chip, VALUES, "");
        // With an open diode the chip still gives a number, and tells of the fault only here.
        if (SmallFiles.label(chip.resolve(input + "_fault")).equals(Optional.of("1"))) {
            throw new IOException(channel + " reports a fault; check its sensor for an open or shorted wire");
        }
        Path instant = chip.resolve(input + "_input");
        boolean average = channel.input().equalsIgnoreCase(input + "_average") || !Files.exists(instant);
        Path file = average ? chip.resolve(input + "_average") : instant;
        BigDecimal count = SmallFiles.number(file);
        return switch (input.replaceAll("[0-9]", "")) {
            case "temp" -> Quantity.TEMPERATURE.sample(count, 3, file);
            case "in" -> Quantity.VOLTAGE.sample(count, 3, file);
            case "curr" -> Quantity.CURRENT.sample(count, 3, file);
            case "power" -> Quantity.POWER.sample(count, 6, file);
            case "energy" -> Quantity.ENERGY.sample(count, 6, file);
            case "humidity" -> Quantity.HUMIDITY.sample(count, 3, file);
            default -> Quantity.SPEED.sample(count, 0, file);
        };
    }
}
