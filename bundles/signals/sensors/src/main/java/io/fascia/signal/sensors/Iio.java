package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A channel of an Industrial I/O device: its processed value, or else (raw + offset) × scale.
 *
 * @param corrects whether the {@link IioCorrections} apply
 */
record Iio(Path sysfs, KernelChannel channel, boolean corrects) implements SensorInput {
    private static final Pattern VALUES = Pattern.compile("in_(.+)_(?:input|raw)");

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
        return "reads IIO " + channel;
    }

    private Optional<Sample> read() throws IOException {
        Path device = DeviceClass.IIO.find(sysfs, channel.device());
        String input = channel.findIn(device, VALUES, "in_");
        var corrections = new IioCorrections(
                corrects ? SmallFiles.label(device.resolve("name")).orElse("") : "");
        Path processed = device.resolve("in_" + input + "_input");
        if (Files.exists(processed)) {
            return sample(input, corrections.processed(type(input), SmallFiles.number(processed)), processed);
        }
        Path raw = device.resolve("in_" + input + "_raw");
        BigDecimal count =
                SmallFiles.number(raw).add(attribute(device, input, "offset").orElseGet(corrections::missingOffset));
        Optional<BigDecimal> scale = attribute(device, input, "scale").map(corrections::scale);
        // Without a scale the kernel does not know what a count is worth, so the value gets no unit.
        return scale.isPresent()
                ? sample(input, count.multiply(scale.get()), raw)
                : Quantity.OTHER.sample(count, 0, raw);
    }

    /** The channel's own attribute, or else the one that it shares with its type, with all inputs, or with all. */
    private static Optional<BigDecimal> attribute(Path device, String input, String name) throws IOException {
        String type = type(input);
        String modifier = input.contains("_") ? input.substring(input.indexOf('_')) : "";
        for (String owner :
                List.of("in_" + input + "_", "in_" + type + modifier + "_", "in_" + type + "_", "in_", "")) {
            Path file = device.resolve(owner + name);
            if (Files.exists(file)) {
                return Optional.of(SmallFiles.number(file));
            }
        }
        return Optional.empty();
    }

    /** Gives accel for accel_x, and voltage-voltage for voltage0-voltage1. */
    private static String type(String input) {
        return input.replaceAll("_.*|[0-9]", "");
    }

    private static Optional<Sample> sample(String input, BigDecimal value, Path file) throws IOException {
        return switch (type(input)) {
            case "temp" -> Quantity.TEMPERATURE.sample(value, 3, file);
            case "voltage", "voltage-voltage" -> Quantity.VOLTAGE.sample(value, 3, file);
            case "current" -> Quantity.CURRENT.sample(value, 3, file);
            case "power" -> Quantity.POWER.sample(value, 3, file);
            case "humidityrelative" -> Quantity.HUMIDITY.sample(value, 3, file);
            case "pressure" -> Quantity.PRESSURE.sample(value, 0, file);
            default -> Quantity.OTHER.sample(value, 0, file);
        };
    }
}
