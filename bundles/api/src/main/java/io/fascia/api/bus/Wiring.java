package io.fascia.api.bus;

import io.fascia.api.ComponentId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that one component needs from the bus. A change of wiring blanks the chip and sets it up afresh,
 * except as {@link Bus#rewire} says.
 *
 * @param lines at most {@value #MAX_LINES}; a line's place here is its bit in a {@link Frame}'s masks
 * @param fitted what hangs on the wires, such as the board's name; the simulator builds its model from this. A chip
 *     names at least one thing, so that the simulator waits for its model; a bare contact or horn names none
 */
public record Wiring(
        ComponentId owner, List<Line> lines, Optional<SpiLink> spi, Optional<I2cLink> i2c, Map<String, String> fitted) {
    public static final int MAX_LINES = Integer.SIZE;

    public Wiring {
        if (lines.size() > MAX_LINES) {
            throw new IllegalArgumentException(owner + " cannot have more than " + MAX_LINES + " lines");
        }
        lines = List.copyOf(lines);
        fitted = Map.copyOf(fitted);
    }

    /** GPIO lines and nothing else. */
    public static Wiring of(ComponentId owner, List<Line> lines) {
        return new Wiring(owner, lines, Optional.empty(), Optional.empty(), Map.of());
    }

    /** The mask of all lines with this key; 0 if there is none. */
    public int mask(String key) {
        int mask = 0;
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).key().equals(key)) {
                mask |= 1 << line;
            }
        }
        return mask;
    }
}
