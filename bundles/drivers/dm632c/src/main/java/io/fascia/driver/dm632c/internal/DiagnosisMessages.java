package io.fascia.driver.dm632c.internal;

import io.fascia.driver.dm632c.Dm632c;
import java.util.List;
import java.util.stream.Collectors;

/** Puts what came back on DAO into words. */
final class DiagnosisMessages {
    private static final int MOST_NAMED = 16;

    private DiagnosisMessages() {}

    static String wrongChain(Dm632cSettings settings, int found, int reach) {
        if (found == settings.chips()) {
            return "data comes back damaged on dao; check the chain's wires and ground, or lower rate.khz";
        }
        if (found > 0) {
            return "the chain has " + chips(found) + ", not " + settings.chips() + "; set chips = " + found
                    + ", or check the wiring";
        }
        return "nothing comes back on dao: the chain is broken, has no power, or has more than " + chips(reach)
                + "; check each DAO to the next DAI, and the last one to "
                + (settings.spi().isPresent() ? "MISO" : "the dao pin");
    }

    static String openLeds(List<Integer> channels, String device) {
        int first = channels.get(0);
        String which = channels.size() == 1
                ? "open LED on channel " + first + " (OUT" + first % Dm632c.CHANNELS_PER_CHIP + " of chip "
                        + first / Dm632c.CHANNELS_PER_CHIP + ")"
                : "open LEDs on channels " + named(channels);
        return which + "; repair the lamp or its wiring and light it with fascia test " + device
                + ", or list a channel with no lamp under unused";
    }

    private static String named(List<Integer> channels) {
        int more = channels.size() - MOST_NAMED;
        return channels.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    static String chips(int count) {
        return count + (count == 1 ? " chip" : " chips");
    }
}
