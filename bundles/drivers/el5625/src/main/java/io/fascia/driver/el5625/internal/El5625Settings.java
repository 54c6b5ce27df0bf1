package io.fascia.driver.el5625.internal;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Profile;
import io.fascia.api.gamma.Scale;
import io.fascia.driver.el5625.El5625;
import io.fascia.driver.el5625.Trim;
import java.time.Duration;
import java.util.List;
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
        Profile profile,
        Duration refresh) {

    private static final int CODES = 2048;

    static GammaLayout layout(double vrefh, double vrefl) {
        var scale = Scale.of(CODES - 1, vrefl, (vrefh - vrefl) / CODES);
        List<String> channels =
                IntStream.rangeClosed('A', 'R').mapToObj(Character::toString).toList();
        return new GammaLayout(channels, List.of(Bank.A), scale, scale);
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
