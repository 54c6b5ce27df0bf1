package io.fascia.driver.dm632c.internal;

import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Judges LEDs from the chips' results. A verdict stands, also through a swap, until its channel is next lit. */
final class OpenLedCheck {
    /** New levels reach the outputs at the end of a PWM period: 4.6 ms on the internal clock, 16 ms on 4 MHz. */
    static final Duration SETTLING = Duration.ofMillis(50);

    private static final String NOTE = "open.leds";
    private static final int NOTES_VERSION = 1;

    private final Surroundings surroundings;
    private final HandOver notes;
    private final BitSet open;
    private final BitSet judged = new BitSet();
    private final Map<Integer, Long> litSince = new HashMap<>();

    OpenLedCheck(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.open = BitSet.valueOf(HexFormat.of().parseHex(notes.get(NOTE).orElse("")));
    }

    /** Takes the levels that have just been latched. Gives the channels that have been lit long enough for a verdict. */
    BitSet settled(Dm632cSettings settings, List<Integer> levels) {
        long now = surroundings.time().nanos();
        var settled = new BitSet();
        litSince.keySet().removeIf(channel -> channel >= levels.size());
        for (int channel = 0; channel < levels.size(); channel++) {
            if (!settings.isWatched(channel) || levels.get(channel) == 0) {
                litSince.remove(channel);
            } else if (now - litSince.computeIfAbsent(channel, unused -> now) >= SETTLING.toNanos()) {
                settled.set(channel);
            }
        }
        return settled;
    }

    /** Those of the channels that still lack a verdict in this round. */
    BitSet unjudged(BitSet channels) {
        var rest = (BitSet) channels.clone();
        rest.andNot(judged);
        return rest;
    }

    /** Takes the chips' results for these channels. */
    void judge(BitSet channels, BitSet good) {
        channels.stream().forEach(channel -> open.set(channel, !good.get(channel)));
        judged.or(channels);
        notes.put(NOTE, HexFormat.of().formatHex(open.toByteArray()));
    }

    /** The outputs have been off, or nobody knows. */
    void interrupt() {
        litSince.clear();
    }

    /** Asks for a new verdict on each lamp, which a flashing one gets in its next flash. */
    void beginRound() {
        judged.clear();
    }

    /** How long until another latch would bring a verdict that this round lacks. */
    Optional<Duration> untilDue() {
        long now = surroundings.time().nanos();
        return litSince.entrySet().stream()
                .filter(lit -> !judged.get(lit.getKey()))
                .map(lit -> Duration.ofNanos(Math.max(0, SETTLING.toNanos() - (now - lit.getValue()))))
                .min(Comparator.naturalOrder());
    }

    List<Integer> channels(Dm632cSettings settings) {
        return open.stream().filter(settings::isWatched).boxed().toList();
    }
}
