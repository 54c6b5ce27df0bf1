package io.fascia.signal.sensors;

import io.fascia.api.signal.Reading;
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
