package io.fascia.driver.el5625.internal;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Profile;
import io.fascia.api.gamma.Scale;
import io.fascia.driver.el5625.El5625;
import io.fascia.driver.el5625.Trim;
import io.fascia.kit.gamma.VcomLimits;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One chip's checked settings.
 *
 * @param setsControl whether the user gave the oscillator or the trim
 */
record El5625Settings(
        List<Line> lines,
        Optional<SpiLink> spi,
        int hertz,
        double vrefh,
        double vrefl,
        El5625.Oscillator oscillator,
        Trim trim,
        boolean setsControl,
        VcomLimits vcomLimits,
        Profile profile,
        Duration refresh) {

    private static final int CODES = 2048;
    private static final double BAND_GAP_MILLIVOLTS = 1242;

    static GammaLayout layout(double vrefh, double vrefl) {
        var scale = Scale.of(CODES - 1, vrefl, (vrefh - vrefl) / CODES);
        List<String> channels =
                IntStream.rangeClosed('A', 'R').mapToObj(Character::toString).toList();
        return new GammaLayout(channels, List.of(Bank.A), scale, scale);
    }

    /** The band gap is also the reference of the regulator that makes the chip's own analog supply. */
    static Optional<String> supplyWarning(Trim trim) {
        return Optional.of(trim)
                .filter(set -> !set.equals(Trim.NONE))
                .map(set -> String.format(
                        Locale.ROOT,
                        "the trim also %s the supply from the chip's regulator by %.0f%%; check that it stays within the chip's limits, and above vrefh",
                        set.millivolts() > 0 ? "raises" : "lowers",
                        100 * Math.abs(set.millivolts()) / BAND_GAP_MILLIVOLTS));
    }

    GammaLayout layout() {
        return layout(vrefh, vrefl);
    }

    /** What tells this chip from another: its select. */
    String chip() {
        return lines.stream()
                .filter(line -> line.key().equals(El5625Kind.ENA.name()))
                .map(line -> line.pin().toString())
                .findFirst()
                .orElseGet(() -> spi.orElseThrow().node());
    }
}
