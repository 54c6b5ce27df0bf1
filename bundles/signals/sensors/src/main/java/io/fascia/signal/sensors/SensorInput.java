package io.fascia.signal.sensors;

import io.fascia.api.bus.Line;
import io.fascia.kit.host.Surroundings;
import java.util.List;

/** Where a sensor's values come from, as its settings say. Sources are immutable values. */
interface SensorInput {
    /** Prepares to read; does no I/O. */
    SampleReader open(Surroundings surroundings);

    /** For the status of a sensor that works. */
    String describe();

    /** Whether the settings alone show that it gives a temperature. */
    default boolean isTemperature() {
        return false;
    }

    /** The GPIO lines that it needs. */
    default List<Line> lines() {
        return List.of();
    }
}
