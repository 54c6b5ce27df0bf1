package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * All that the chip's registers hold.
 *
 * @param codes of every output
 */
record RegisterContents(boolean outputsEnabled, boolean thermalSensor, Profile codes) {
    int control() {
        return (outputsEnabled ? G1632Registers.OUT_EN : 0) | (thermalSensor ? 0 : G1632Registers.THERMAL_SENSOR_OFF);
    }

    int vcom() {
        return codes.code(Output.VCOM).orElseThrow();
    }

    /** The wanted codes that these contents lack. */
    Profile missing(RegisterContents wanted) {
        Map<Output, Integer> missing = new HashMap<>(wanted.codes.codes());
        missing.entrySet().removeAll(codes.codes().entrySet());
        return new Profile(missing);
    }

    /** Names the first thing that is not as wanted. */
    Optional<String> mismatch(RegisterContents wanted, GammaLayout layout) {
        for (Output output : layout.outputs()) {
            int code = codes.code(output).orElseThrow();
            int written = wanted.codes.code(output).orElseThrow();
            if (code != written) {
                return Optional.of(output + " reads back as " + code + " after " + written + " was written");
            }
        }
        return control() == wanted.control()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the control byte reads back as 0x%02X after 0x%02X was written",
                        control(),
                        wanted.control()));
    }
}
