package io.fascia.kit.panel;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.Levels;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A raw level for one lamp, written {@code 3=65535}. */
public record ChannelLevel(int channel, int level) {
    public static ChannelLevel parse(String text) throws InvalidValueException {
        String[] parts = text.split("=", -1);
        if (parts.length != 2) {
            throw InvalidValueException.expected("a channel and its level, such as 3=65535", text);
        }
        return new ChannelLevel(
                Types.whole(0, Levels.FULL).parse(parts[0].strip()),
                Types.whole(0, Levels.FULL).parse(parts[1].strip()));
    }

    /** Holds these levels on a lamp bank, with its other channels dark, until it is released. */
    public static void hold(Panel panel, String name, List<ChannelLevel> levels) throws RefusedException {
        panel.operator().levels(name, levels);
    }

    static Levels content(List<ChannelLevel> levels, LampBank bank) throws RefusedException {
        Map<Integer, Integer> byChannel = new HashMap<>();
        for (ChannelLevel given : levels) {
            if (given.channel < 0 || given.channel >= bank.channels()) {
                throw new RefusedException(
                        bank.name() + " has no channel " + given.channel + "; use 0 to " + (bank.channels() - 1));
            }
            if (byChannel.put(given.channel, given.level) != null) {
                throw new RefusedException("channel " + given.channel + " is given twice; keep one of the two");
            }
        }
        return new Levels(byChannel);
    }
}
