package io.fascia.scenario.judge;

import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.scenario.engine.SteppedPanel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells a lamp's rhythm from the levels on the chip's output. */
public final class LampJudge {
    /** How often in two seconds each rhythm goes on or off, and for how many eighths of that time it is lit. */
    private static final Map<String, Rhythm> RHYTHMS = new TreeMap<>(Map.of(
            "off", new Rhythm(0, 0),
            "steady", new Rhythm(0, 8),
            "slow", new Rhythm(2, 4),
            "fast", new Rhythm(8, 4),
            "intermittent", new Rhythm(4, 2),
            "wink", new Rhythm(2, 1)));

    private static final Duration GLANCE = Duration.ofMillis(50);
    private static final int GLANCES = 40;

    private final SteppedPanel panel;
    private final LampBank bank;
    private final int channel;

    private record Rhythm(int changes, int eighthsLit) {}

    public LampJudge(SteppedPanel panel, LampBank bank, int channel) {
        this.panel = panel;
        this.bank = bank;
        this.channel = channel;
    }

    public static List<String> modes() {
        return List.copyOf(RHYTHMS.keySet());
    }

    /** One of the {@link #modes}, or words for what is none of them. A lamp that should not flash takes no time. */
    public String watch() {
        if (panel.picture(bank).filter(LampPicture.class::isInstance).isEmpty()) {
            return "on a chip with no model";
        }
        Lamp asked = panel.askedOf(bank).lamps().getOrDefault(channel, Lamp.OFF);
        if (asked.isOff() || asked.equals(asked.steady())) {
            return isLit() ? "steady" : "off";
        }
        // A lamp that has just begun to flash is lit early, before it falls into step.
        String seen = watchOneCycle();
        return seen.equals(asked.mode()) ? seen : watchOneCycle();
    }

    private String watchOneCycle() {
        int lit = 0;
        int changes = 0;
        boolean before = isLit();
        for (int glance = 0; glance < GLANCES; glance++) {
            panel.clock().advance(GLANCE);
            boolean now = isLit();
            lit += now ? 1 : 0;
            changes += now == before ? 0 : 1;
            before = now;
        }
        var seen = new Rhythm(changes, Math.round(8f * lit / GLANCES));
        return modes().stream()
                .filter(mode -> seen.equals(RHYTHMS.get(mode)))
                .findFirst()
                .orElse("changing its rhythm");
    }

    private boolean isLit() {
        return panel.picture(bank).orElse(null) instanceof LampPicture lamps && lamps.isLit(channel);
    }
}
