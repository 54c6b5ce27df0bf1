package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Scale;
import io.fascia.kit.gamma.VcomLimits;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings that turn codes into volts, and the datasheet's two equations. */
final class VoltageKeys {
    private static final int GAMMA_CODES = 1024;
    private static final int VCOM_CODES = 128;
    private static final int AVDD_TO_SET_RATIO = 20;
    private static final double MOST_SET_AMPS = 120e-6;
    private static final double MOST_VOLTS_BELOW_AVDD = 4;
    private static final Pattern OHMS = Pattern.compile("([0-9]{1,8}(?:\\.[0-9]{1,4})?) ?([kKM]?)(?:Ω|[oO]hms?)?");

    private static final ValueType<Double> RESISTANCE =
            ValueType.of("a resistance of 1k or more, such as 24.9k or 24900", VoltageKeys::parseOhms);

    static final Key<Double> STATIC_HI =
            Key.required("static.hi", Types.number(2.5, 18), "The voltage on STATIC_Hi, the top of the gamma scale.");
    static final Key<Optional<Double>> AVDD = Key.optional(
            "avdd",
            Types.number(6.5, 18),
            "The analog supply. With it and the three resistors, VCOM is known in volts.");
    static final Key<Optional<Double>> R1 = Key.optional("vcom.r1", RESISTANCE, "The resistor from AVDD to VCOM_ADJ.");
    static final Key<Optional<Double>> R2 =
            Key.optional("vcom.r2", RESISTANCE, "The resistor from VCOM_ADJ to ground.");
    static final Key<Optional<Double>> RSET = Key.optional("vcom.rset", RESISTANCE, "The resistor from SET to ground.");

    private VoltageKeys() {}

    static GammaLayout read(Values values) {
        double staticHi = values.get(STATIC_HI);
        values.get(AVDD)
                .filter(avdd -> staticHi > avdd || staticHi < avdd - MOST_VOLTS_BELOW_AVDD)
                .ifPresent(avdd -> values.reject(STATIC_HI, "must be at most avdd, and at most 4 V below it"));
        return new GammaLayout(
                IntStream.rangeClosed(1, G1632Registers.CHANNELS)
                        .mapToObj(Integer::toString)
                        .toList(),
                List.of(Bank.values()),
                Scale.of(GAMMA_CODES - 1, 0, staticHi / GAMMA_CODES),
                vcom(values));
    }

    private static Scale vcom(Values values) {
        if (Stream.of(R1, R2, RSET).noneMatch(values::has)) {
            return new Scale(VCOM_CODES - 1, Optional.empty());
        }
        String remedy = "VCOM in volts needs avdd, vcom.r1, vcom.r2 and vcom.rset";
        double avdd = values.require(AVDD, remedy);
        double r1 = values.require(R1, remedy);
        double r2 = values.require(R2, remedy);
        double rset = values.require(RSET, remedy);
        long leastRset = (long) Math.ceil(avdd / (AVDD_TO_SET_RATIO * MOST_SET_AMPS));
        if (rset < leastRset) {
            values.reject(
                    RSET, "draws more than the chip's 120 uA; with this avdd it must be " + leastRset + " or more");
        }
        double highest = r2 / (r1 + r2) * avdd;
        Scale scale = Scale.of(VCOM_CODES - 1, highest, -highest * r1 / (AVDD_TO_SET_RATIO * rset) / VCOM_CODES);
        int lastPossible = VcomLimits.of(scale).highestCode();
        if (lastPossible < scale.topCode()) {
            values.warn(
                    RSET,
                    "would take VCOM below 0 V, so codes above " + lastPossible + " are refused; check it and vcom.r1");
        }
        return scale;
    }

    /** A value below 1k is refused because it is all but surely kilohms without their k. */
    private static Optional<Double> parseOhms(String text) {
        return Optional.of(OHMS.matcher(text))
                .filter(Matcher::matches)
                .map(ohms -> Double.parseDouble(ohms.group(1))
                        * switch (ohms.group(2)) {
                            case "" -> 1;
                            case "M" -> 1e6;
                            default -> 1e3;
                        })
                .filter(ohms -> ohms >= 1e3);
    }
}
