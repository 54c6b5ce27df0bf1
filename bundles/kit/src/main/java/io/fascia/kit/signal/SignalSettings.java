package io.fascia.kit.signal;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.SignalDescription.Range;
import io.fascia.api.signal.SignalDescription.WriteLimits;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * What a user has said of one signal through the {@link SignalKeys}: how a raw value becomes a reading, and back.
 *
 * @param unit empty if none is given
 * @param believable a value outside it is bad; its ends may be infinite
 * @param writesOnlyStates whether a value needs a state's text to be written
 */
public record SignalSettings(
        Scaling scaling,
        String unit,
        Range believable,
        InvalidCodes invalid,
        SignalDescription description,
        boolean writesOnlyStates) {

    /** In Celsius. No other scale is checked at a higher value, so that most values need no look at their unit. */
    private static final double ABSOLUTE_ZERO = -273.15;

    private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** A number that is taken as it comes. */
    public static final SignalSettings PLAIN = of("", SignalDescription.PLAIN);

    /** For values that need no scaling. */
    public static SignalSettings of(String unit, SignalDescription description) {
        return new SignalSettings(Scaling.NONE, unit, ANY, InvalidCodes.NONE, description, false);
    }

    public SignalSettings withScaling(Scaling other) {
        return new SignalSettings(other, unit, believable, invalid, description, writesOnlyStates);
    }

    public SignalSettings withUnit(String other) {
        return new SignalSettings(scaling, other, believable, invalid, description, writesOnlyStates);
    }

    public SignalSettings withDescription(SignalDescription other) {
        return new SignalSettings(scaling, unit, believable, invalid, other, writesOnlyStates);
    }

    /** The scaled value, or a bad reading that says why it cannot be true. Whole numbers are quickest as a Long. */
    public Reading reading(Number raw, Instant time) {
        return reading(
                raw,
                raw instanceof Float single
                        ? OptionalLong.of(Integer.toUnsignedLong(Float.floatToRawIntBits(single)))
                        : OptionalLong.empty(),
                time);
    }

    /** For a source that knows the raw value's bits, with no sign extended. Hexadecimal codes are compared to them. */
    public Observation observe(Number raw, OptionalLong bits, Instant time) {
        double value = scaling.apply(raw);
        // Nearly all values take this way, up to 100,000 in a second.
        if (Double.isFinite(value)
                && value >= ABSOLUTE_ZERO
                && value >= believable.low()
                && value <= believable.high()
                && invalid.codes().isEmpty()) {
            return new Observation(OptionalDouble.of(value), Optional.empty(), unit, time, Quality.GOOD, "");
        }
        return Observation.of(check(raw, bits, value, time), SignalDescription.PLAIN);
    }

    /** As {@link #observe}, as a reading. */
    public Reading reading(Number raw, OptionalLong bits, Instant time) {
        return check(raw, bits, scaling.apply(raw), time);
    }

    /** Why this value may not be written, if it may not. It reads on from the signal's name. */
    public Optional<String> objectionToWriting(double value) {
        if (description.writeLimits().isEmpty()) {
            return Optional.of("is not writable");
        }
        if (writesOnlyStates && description.stateText(value).isEmpty()) {
            return Optional.of("takes only "
                    + Wording.oneOf(description.states().entrySet().stream()
                            .map(state -> state.getKey() + " (" + state.getValue() + ")")
                            .toList()));
        }
        WriteLimits limits = description.writeLimits().get();
        return value >= limits.min() && value <= limits.max()
                ? Optional.empty()
                : Optional.of("takes only values from " + SignalFormat.number(limits.min()) + " to "
                        + withUnit(limits.max()));
    }

    /**
     * The whole raw number to write for a value. Where a scale such as 100/27648 leaves none that is exact, the nearest
     * serves if it reads back as the value in the signal's decimals.
     *
     * @throws InvalidValueException with the nearest values that can be written
     */
    public BigDecimal wholeRaw(double value) throws InvalidValueException {
        BigDecimal exact = scaling.reverse(value);
        BigDecimal nearest = exact.setScale(0, RoundingMode.HALF_EVEN);
        double back = scaling.apply(nearest);
        if (back == value
                || (scaling.isUneven()
                        && SignalFormat.rounded(back, description).doubleValue() == value)) {
            return nearest;
        }
        throw new InvalidValueException("cannot hold " + SignalFormat.number(value) + "; the nearest values are "
                + SignalFormat.number(scaling.apply(exact.setScale(0, RoundingMode.FLOOR))) + " and "
                + SignalFormat.number(scaling.apply(exact.setScale(0, RoundingMode.CEILING))));
    }

    private Reading check(Number raw, OptionalLong bits, double value, Instant time) {
        Optional<InvalidCodes.Code> code = invalid.find(raw, bits);
        if (code.isPresent()) {
            return Reading.bad(
                    unit,
                    time,
                    "the source gave " + code.get().text()
                            + ", its code for no value; check the sensor and its wiring");
        }
        if (!Double.isFinite(value)) {
            return Double.isFinite(raw.doubleValue())
                    ? Reading.bad(unit, time, "the value is too large to hold; check scale and offset")
                    : Reading.of(value, unit, time);
        }
        Optional<String> doubt = doubtAbout(value);
        return doubt.isPresent()
                ? Reading.bad(unit, time, withUnit(value) + " " + doubt.get())
                : Reading.of(value, unit, time);
    }

    private Optional<String> doubtAbout(double value) {
        if (value < ABSOLUTE_ZERO && isBelowAbsoluteZero(value)) {
            return Optional.of("is below absolute zero; check the sensor, and scale and offset");
        }
        if (value < believable.low() || value > believable.high()) {
            return Optional.of((value < believable.low()
                            ? "is below the min of " + SignalFormat.number(believable.low())
                            : "is above the max of " + SignalFormat.number(believable.high()))
                    + "; check the sensor and its wiring");
        }
        return Optional.empty();
    }

    /** Not in kelvin, which in a plant is mostly a difference. */
    private boolean isBelowAbsoluteZero(double value) {
        return TemperatureUnit.parse(unit)
                .filter(scale -> scale != TemperatureUnit.KELVIN)
                .filter(scale -> scale.convert(BigDecimal.valueOf(value), TemperatureUnit.KELVIN)
                                .signum()
                        < 0)
                .isPresent();
    }

    private String withUnit(double value) {
        return (SignalFormat.number(value) + " " + unit).strip();
    }
}
