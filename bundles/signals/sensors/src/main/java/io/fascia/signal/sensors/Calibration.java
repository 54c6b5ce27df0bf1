package io.fascia.signal.sensors;

import io.fascia.api.signal.Reading;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.signal.TemperatureUnit;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * Turns a sample, which may bring its own unit, into the signal's reading.
 *
 * @param scaled whether the user gave a scale, and so converts the unit
 */
record Calibration(SignalSettings signal, boolean scaled) {
    private static final int BOILING = 100;

    /** A scale that brings boiling water this near to its right value converts the unit itself. */
    private static final double NEAR = 20;

    /** What is probably not meant, if the source gives °C. It reads on from the key {@code unit}. */
    Optional<String> doubtAboutTemperature() {
        Optional<TemperatureUnit> unit = TemperatureUnit.parse(signal.unit());
        if (unit.isEmpty()) {
            return Optional.of(Wording.quote(signal.unit())
                            + " is not a unit of temperature, so the value is not converted from °C; use C, F or K")
                    .filter(unused -> !signal.unit().isEmpty());
        }
        BigDecimal zero = TemperatureUnit.CELSIUS.convert(BigDecimal.ZERO, unit.get());
        BigDecimal degree =
                TemperatureUnit.CELSIUS.convert(BigDecimal.ONE, unit.get()).subtract(zero);
        double boiling = zero.doubleValue() + BOILING * degree.doubleValue();
        if (!scaled
                || unit.get() == TemperatureUnit.CELSIUS
                || Math.abs(signal.scaling().apply(BOILING) - boiling) < NEAR) {
            return Optional.empty();
        }
        return Optional.of("is only a label here, because a scale or a divisor turns the conversion from °C off;"
                + " remove that, or include the conversion (scale " + SignalFormat.number(degree.doubleValue())
                + ", offset " + SignalFormat.number(zero.doubleValue()) + ")");
    }

    Reading apply(Sample sample, Instant time) throws IOException {
        SignalSettings settings = signal.unit().isEmpty() ? signal.withUnit(sample.unit()) : signal;
        Optional<TemperatureUnit> from = TemperatureUnit.parse(sample.unit());
        Optional<TemperatureUnit> to = TemperatureUnit.parse(settings.unit());
        // Naming another unit must not just relabel the number.
        if (!scaled && from.isPresent() && to.isPresent()) {
            BigDecimal zero = from.get().convert(BigDecimal.ZERO, to.get());
            BigDecimal degree = from.get().convert(BigDecimal.ONE, to.get()).subtract(zero);
            settings = settings.withScaling(settings.scaling().after(degree, zero));
        }
        Reading reading = settings.reading(sample.value(), time);
        if (reading.value().orElseThrow(() -> new IOException(reading.reason())) < 0
                && to.equals(Optional.of(TemperatureUnit.KELVIN))) {
            throw new IOException("the value is below absolute zero; check the sensor, and scale and offset");
        }
        return reading;
    }
}
