package io.fascia.driver.ht1632c.internal;

import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.host.Surroundings;

/** The controls that the service can override. */
final class AdjustableControls {
    final Adjustment<Integer> brightness;
    final Adjustment<Boolean> blinking;
    final Adjustment<Ht1632c.Power> power;

    AdjustableControls(Surroundings surroundings) {
        brightness = new Adjustment<>(surroundings, Ht1632cKind.BRIGHTNESS, Integer::valueOf);
        blinking = new Adjustment<>(surroundings, Ht1632cKind.BLINK, Boolean::valueOf);
        power = new Adjustment<>(surroundings, Ht1632cKind.POWER, Ht1632c.Power::valueOf);
    }

    void configure(DisplayControls configured) {
        brightness.configure(configured.brightness());
        blinking.configure(configured.blinking());
        power.configure(configured.power());
    }

    DisplayControls get() {
        return new DisplayControls(brightness.get(), blinking.get(), power.get());
    }
}
