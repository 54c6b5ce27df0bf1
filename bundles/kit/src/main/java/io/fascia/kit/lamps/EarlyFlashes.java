package io.fascia.kit.lamps;

import io.fascia.api.display.Lamp;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lights a lamp that comes on while its rhythm is dark, so that a new alarm does not wait for the beat to be seen. */
final class EarlyFlashes {
    private final Set<Integer> early = new HashSet<>();

    /** Null at first: what a new driver finds on has been on before, and is in step already. */
    private @Nullable Set<Integer> wereOn;

    /** The channels that are lit ahead of their rhythm's next flash. */
    Set<Integer> litEarly(Map<Integer, Lamp> lamps, Beat beat) {
        Set<Integer> on = new HashSet<>();
        lamps.forEach((channel, lamp) -> {
            // Winks stay in step: a lamp that was lit early would pass for a good "on".
            if (lamp.isOff() || lamp.winking()) {
                return;
            }
            on.add(channel);
            if (beat.isLit(lamp)) {
                early.remove(channel);
            } else if (wereOn != null && !wereOn.contains(channel)) {
                early.add(channel);
            }
        });
        early.retainAll(on);
        wereOn = on;
        return early;
    }
}
