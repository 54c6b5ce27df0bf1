package io.fascia.driver.g1632.internal;

import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Line;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Profile;
import io.fascia.kit.gamma.VcomLimits;
import io.fascia.kit.settings.Key;
import java.time.Duration;
import java.util.List;

/**
 * One chip's checked settings.
 *
 * @param setsControl whether the user said anything of the outputs' enable or the thermal sensor
 */
record G1632Settings(
        I2cLink i2c,
        List<Line> lines,
        GammaLayout layout,
        VcomLimits vcomLimits,
        Profile profile,
        boolean checksFactoryCurve,
        Bank bank,
        boolean outputs,
        boolean thermalSensor,
        boolean setsControl,
        int nvmBudget,
        Duration refresh) {

    boolean hasPin(Key<?> key) {
        return lines.stream().anyMatch(line -> line.key().equals(key.name()));
    }
}
