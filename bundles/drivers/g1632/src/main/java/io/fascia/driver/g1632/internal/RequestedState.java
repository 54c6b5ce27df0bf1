package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.gamma.Wanted;
import io.fascia.kit.host.Surroundings;

/** All that the user has asked of the chip, in settings and through its service. It outlives a swap. */
final class RequestedState {

    final Wanted codes;
    final Adjustment<Bank> bank;
    final Adjustment<Boolean> outputs;
    final Adjustment<Boolean> thermalSensor;

    RequestedState(Surroundings surroundings) {
        codes = new Wanted(surroundings);
        bank = new Adjustment<>(surroundings, G1632Kind.BANK, Bank::valueOf);
        outputs = new Adjustment<>(surroundings, G1632Kind.OUTPUTS, Boolean::valueOf);
        thermalSensor = new Adjustment<>(surroundings, G1632Kind.THERMAL_SENSOR, Boolean::valueOf);
    }

    void configure(G1632Settings settings) {
        codes.configure(settings.i2c().toString(), settings.profile());
        codes.keepWithin(settings.vcomLimits(), settings.profile());
        bank.configure(settings.bank());
        outputs.configure(settings.outputs());
        thermalSensor.configure(settings.thermalSensor());
        if (settings.setsControl() || !settings.profile().isEmpty()) {
            codes.takeControl();
        }
    }

    /** What the chip should hold, given what it does. */
    RegisterContents appliedTo(RegisterContents found, GammaLayout layout) {
        return codes.hasControl()
                ? new RegisterContents(
                        outputs.get(), thermalSensor.get(), found.codes().with(codes.profile(layout)))
                : found;
    }
}
