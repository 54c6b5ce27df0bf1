package io.fascia.bus.doctor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the kernel's sensors as lines for a sensor's file. It reads no value: that would move a 1-Wire or I2C pin. */
record ProbeListing(Path sysfs, DoctorReport report) {
    /** The family codes of the thermometers that the kernel's w1_therm serves. */
    private static final String THERMOMETER = "(10|22|28|3b|42)-[0-9a-f]{12}";

    private static final String HWMON_INPUT = "(temp|in|curr|power|energy|fan|humidity)[0-9]+_(input|average)";

    void list() {
        report.heading("Probes, as lines for a fascia.sensor-NAME.cfg");
        oneWire();
        Stream.of(
                        inputs("hwmon", "class/hwmon", HWMON_INPUT),
                        inputs("iio", "bus/iio/devices", "in_.+_(input|raw)"),
                        Sysfs.entries(sysfs.resolve("class/thermal"), "thermal_zone.*").stream()
                                .flatMap(zone -> Sysfs.attribute(zone, "type").stream())
                                .map(type -> "thermal = " + type))
                .flatMap(lines -> lines)
                .distinct()
                .forEach(report::item);
    }

    private void oneWire() {
        Path devices = sysfs.resolve("bus/w1/devices");
        List<Path> probes = Sysfs.entries(devices, THERMOMETER);
        probes.forEach(probe -> report.item("w1 = " + Sysfs.name(probe)));
        if (!probes.isEmpty()) {
            return;
        }
        report.item(
                Sysfs.entries(devices, "w1_bus_master.*").isEmpty()
                        ? "no 1-Wire bus; if a probe needs it, enable it in the device tree"
                                + " (dtoverlay=w1-gpio on a Raspberry Pi)"
                        : "the 1-Wire bus has found no thermometer; check its supply, and the 4.7 kΩ pull-up");
    }

    private Stream<String> inputs(String key, String folder, String files) {
        return Sysfs.entries(sysfs.resolve(folder), ".*").stream().flatMap(device -> {
            String name = Sysfs.attribute(device, "name").orElse(Sysfs.name(device));
            return Sysfs.entries(device, files).stream()
                    .map(input -> key + " = " + name + "/" + Sysfs.name(input).replaceAll("^in_|_[a-z]+$", ""));
        });
    }
}
