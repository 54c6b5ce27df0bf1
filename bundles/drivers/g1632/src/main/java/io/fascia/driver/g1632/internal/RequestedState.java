package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.gamma.Wanted;
import io.fascia.kit.host.Surroundings;
import java.util.Map;

/** All that the user has asked of the chip, in settings and through its service. It outlives a swap. */
final class RequestedState {
    private static final String CONTROL_WANTED = "control.wanted";

    final Wanted codes;
    final Adjustment<Bank> bank;
    final Adjustment<Boolean> outputs;
    final Adjustment<Boolean> thermalSensor;
    private final Map<String, String> notes;

    RequestedState(Surroundings surroundings) {
        codes = new Wanted(surroundings);
        bank = new Adjustment<>(surroundings, G1632Kind.BANK, Bank::valueOf);
        outputs = new Adjustment<>(surroundings, G1632Kind.OUTPUTS, Boolean::valueOf);
        thermalSensor = new Adjustment<>(surroundings, G1632Kind.THERMAL_SENSOR, Boolean::valueOf);
        notes = surroundings.notes();
    }

    void configure(G1632Settings settings) {
        codes.configure(settings.i2c().toString(), settings.profile());
        bank.configure(settings.bank());
        outputs.configure(settings.outputs());
        thermalSensor.configure(settings.thermalSensor());
        if (settings.setsControl() || !settings.profile().isEmpty()) {
            takeControl();
        }
    }

    /** Until somebody asks for something, even the control byte is left as it was found. */
    void takeControl() {
        notes.put(CONTROL_WANTED, "yes");
    }

    /** What the chip should hold, given what it does. */
    RegisterContents appliedTo(RegisterContents found, GammaLayout layout) {
        return notes.containsKey(CONTROL_WANTED)
                ? new RegisterContents(
                        outputs.get(), thermalSensor.get(), found.codes().with(codes.profile(layout)))
                : found;
    }
}
