package io.fascia.driver.ht1632c.internal;

import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;

/**
 * What commands can change while the chips run.
 *
 * @param brightness in sixteenths, from 1
 */
record DisplayControls(int brightness, boolean blinking, Power power) {
    /** Never dims to darkness. */
    DisplayControls dimmedTo(int percent) {
        return new DisplayControls(Math.max(1, Math.round(brightness * percent / 100f)), blinking, power);
    }

    double duty() {
        return (double) brightness / Ht1632c.BRIGHTEST;
    }
}
