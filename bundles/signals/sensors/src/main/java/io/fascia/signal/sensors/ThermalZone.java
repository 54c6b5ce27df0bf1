package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import java.nio.file.Path;

/** A thermal zone, such as the processor's, by its type. */
record ThermalZone(Path sysfs, String type) implements SensorInput {
    @Override
    public SampleReader open(Surroundings surroundings) {
        return () -> {
            Path file = DeviceClass.THERMAL.find(sysfs, type).resolve("temp");
            return Quantity.TEMPERATURE.sample(SmallFiles.number(file), 3, file);
        };
    }

    @Override
    public boolean isTemperature() {
        return true;
    }

    @Override
    public String describe() {
        return "reads thermal zone " + type;
    }
}
