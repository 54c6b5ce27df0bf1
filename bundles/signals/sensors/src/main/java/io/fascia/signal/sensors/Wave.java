package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Time;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;

/** Made-up values between two limits, for demos and for trying alarms out. */
record Wave(Shape shape, double low, double high, Duration period) implements SensorInput {
    private static final String START_NOTE = "wave.start";

    /** How the value moves. All but the drift start each period at the low limit. */
    enum Shape {
        SINE,
        TRIANGLE,
        SAWTOOTH,
        SQUARE,
        /** Wanders, as a room's temperature does. */
        DRIFT;

        /** From 0 to 1, after so many periods. */
        double at(double periods) {
            double phase = periods - Math.floor(periods);
            return switch (this) {
                case SINE -> (1 - Math.cos(2 * Math.PI * phase)) / 2;
                case TRIANGLE -> 1 - Math.abs(1 - 2 * phase);
                case SAWTOOTH -> phase;
                case SQUARE -> phase < 0.5 ? 0 : 1;
                // The irrational ratios keep the sum from repeating.
                case DRIFT ->
                    0.6 * SINE.at(periods + 0.25)
                            + 0.3 * SINE.at(periods * Math.E)
                            + 0.1 * SINE.at(periods * 2 * Math.PI);
            };
        }
    }

    @Override
    public SampleReader open(Surroundings surroundings) {
        Time time = surroundings.time();
        long start =
                Long.parseLong(surroundings.notes().computeIfAbsent(START_NOTE, unused -> Long.toString(time.nanos())));
        return () -> {
            double share = shape.at((time.nanos() - start) / (double) period.toNanos());
            return Optional.of(
                    new Sample(BigDecimal.valueOf(low + share * (high - low)).round(new MathContext(6)), ""));
        };
    }

    @Override
    public String describe() {
        return "makes up values: a " + Types.label(shape) + " wave";
    }
}
