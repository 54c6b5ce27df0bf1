package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A 1-Wire thermometer of the kernel's w1_therm driver. It is read through {@code w1_slave}, because only the
 * scratchpad's bytes tell a failed conversion from a temperature.
 */
record OneWire(Path sysfs, String id) implements SensorInput {
    private static final Pattern ID = Pattern.compile("(10|22|28|3b|42)-[0-9a-f]{12}");
    private static final Pattern ANSWER = Pattern.compile(
            "((?:[0-9a-f]{2} ){8}[0-9a-f]{2}) : crc=[0-9a-f]{2} (YES|NO)\n(?:[0-9a-f]{2} ){9}t=(-?[0-9]{1,9})\\s*");

    static final ValueType<String> TYPE = ValueType.of(
            "a thermometer's id as /sys/bus/w1/devices lists it, such as 28-0316a2794aff",
            text -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(ID.asMatchPredicate()));

    /** Newer kernels convert one probe at a time, in 750 ms. Another probe may get two turns before ours has one. */
    private static final Duration TURN = Duration.ofMillis(1500);

    private static final int COLD_JUNCTION = 2;
    private static final int CONFIGURATION = 4;
    private static final int COUNT_REMAIN = 6;
    private static final int UNCONVERTED = 0x0C;
    private static final int POWER_ON = 0x0550;
    private static final int POWER_ON_DS18S20 = 0x00AA;
    private static final int COLDEST = -55_000;
    private static final int HOTTEST = 125_000;
    private static final String NO_MEASUREMENT = "gives its power-on value, not a measurement; check its supply";

    @Override
    public SampleReader open(Surroundings surroundings) {
        return new SampleReader() {
            private volatile long others;

            @Override
            public Optional<Sample> read() throws IOException {
                others = SmallFiles.namesIn(devices()).stream()
                        .filter(ID.asMatchPredicate())
                        .filter(other -> !other.equals(id))
                        .count();
                return measure();
            }

            @Override
            public Duration waitForOthers() {
                return TURN.multipliedBy(others);
            }
        };
    }

    @Override
    public boolean isTemperature() {
        return true;
    }

    @Override
    public String describe() {
        return "reads 1-Wire probe " + id;
    }

    private Path devices() {
        return sysfs.resolve("bus/w1/devices");
    }

    private Optional<Sample> measure() throws IOException {
        Path devices = devices();
        Path file = devices.resolve(id).resolve("w1_slave");
        if (!Files.exists(file)) {
            throw absent(devices);
        }
        Matcher answer = ANSWER.matcher(SmallFiles.read(file));
        // A failed check gives NO on older kernels, and an empty file on newer ones.
        if (!answer.matches() || answer.group(2).equals("NO")) {
            throw failure("gives no valid answer; check its wiring and the pull-up resistor");
        }
        int millidegrees = Integer.parseInt(answer.group(3));
        check(HexFormat.ofDelimiter(" ").parseHex(answer.group(1)), millidegrees);
        return Quantity.TEMPERATURE.sample(BigDecimal.valueOf(millidegrees), 3, file);
    }

    private void check(byte[] scratchpad, int millidegrees) throws IOException {
        // Nine zeros have a right CRC.
        if (Arrays.equals(scratchpad, new byte[scratchpad.length])) {
            throw failure("gives only zeros; check for a data line shorted to ground, or a missing pull-up resistor");
        }
        int register = (scratchpad[1] & 0xFF) << 8 | (scratchpad[0] & 0xFF);
        boolean thermocouple = id.startsWith("3b") && (scratchpad[CONFIGURATION] & 0x80) != 0;
        if (thermocouple) {
            if ((register & 1) != 0) {
                throw failure("reports an open or shorted thermocouple; check its wires");
            }
            // A measured cold junction has a reserved bit at 0.
            if (register == POWER_ON && scratchpad[COLD_JUNCTION] == (byte) 0xFF) {
                throw failure(NO_MEASUREMENT);
            }
            return;
        }
        if (register == (id.startsWith("10") ? POWER_ON_DS18S20 : POWER_ON)
                && scratchpad[COUNT_REMAIN] == UNCONVERTED) {
            throw failure(NO_MEASUREMENT);
        }
        if (millidegrees < COLDEST || millidegrees > HOTTEST) {
            throw failure("gives " + millidegrees / 1000.0 + " °C, outside its range of -55 to 125; check its supply");
        }
    }

    private IOException absent(Path devices) throws IOException {
        List<String> entries = SmallFiles.namesIn(devices);
        if (entries.isEmpty()) {
            return failure("has no 1-Wire bus in " + devices + "; enable one, such as w1-gpio, in the device tree");
        }
        if (entries.contains(id)) {
            return failure("has no driver; load the kernel module w1_therm");
        }
        List<String> others = entries.stream().filter(ID.asMatchPredicate()).toList();
        return failure(
                "is not on the bus; check its wiring" + (others.isEmpty() ? "" : ", or use " + Wording.oneOf(others)));
    }

    private IOException failure(String what) {
        return new IOException("probe " + id + " " + what);
    }
}
