package io.fascia.kit.bus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The levels of some wires over time, and their value change dump. Not thread-safe. */
final class Waveform {
    static final int NO_WIRE = -1;
    static final int MOST_CHANGES = 250_000;

    /** Viewers keep a sample for each tick, so a finer one would cost them gigabytes. */
    private static final int TICK_NANOS = 10;

    private static final int WIRE_BITS = 6;

    private final String title;
    private final long began;
    private final List<String> names = new ArrayList<>();

    /** Each is a tick, a wire and a level, from the high bits down. */
    private long[] changes = new long[256];

    private int count;
    private long known;
    private long levels;
    private long firstLevels;
    private long tick;
    private long drawnAhead;

    Waveform(String title, long beganNanos) {
        this.title = title;
        this.began = beganNanos;
    }

    int addWire(String name) {
        names.add(name.replace('.', '_'));
        return names.size() - 1;
    }

    /** Moves on by a tick at least, so that steps keep their order however close they were. */
    void advanceTo(long nanos) {
        long measured = (nanos - began) / TICK_NANOS;
        tick = Math.max(tick + 1, measured + drawnAhead);
        drawnAhead = tick - measured;
    }

    void pass(long nanos) {
        tick += Math.max(1, nanos / TICK_NANOS);
    }

    /** The first level that a wire is given counts as the one that it had from the start. */
    void set(int wire, boolean high) {
        if (wire == NO_WIRE || isFull()) {
            return;
        }
        long bit = 1L << wire;
        long level = high ? bit : 0;
        if ((known & bit) == 0) {
            known |= bit;
            firstLevels |= level;
        } else if ((levels & bit) != level) {
            if (count == changes.length) {
                changes = Arrays.copyOf(changes, 2 * count);
            }
            changes[count++] = ((tick << WIRE_BITS | wire) << 1) | (high ? 1 : 0);
        }
        levels = (levels & ~bit) | level;
    }

    int edges() {
        return count;
    }

    boolean isFull() {
        return count >= MOST_CHANGES;
    }

    Waveform copy() {
        var copy = new Waveform(title, began);
        copy.names.addAll(names);
        copy.changes = Arrays.copyOf(changes, count);
        copy.count = count;
        copy.known = known;
        copy.firstLevels = firstLevels;
        return copy;
    }

    void writeVcd(Appendable out) throws IOException {
        out.append("$version Fascia $end\n$timescale " + TICK_NANOS + " ns $end\n");
        out.append("$scope module " + title.replaceAll("[^A-Za-z0-9]", "_") + " $end\n");
        for (int wire = 0; wire < names.size(); wire++) {
            out.append("$var wire 1 " + code(wire) + " " + names.get(wire) + " $end\n");
        }
        out.append("$upscope $end\n$enddefinitions $end\n#0\n");
        for (int wire = 0; wire < names.size(); wire++) {
            out.append(((known >>> wire & 1) == 0 ? "x" : Long.toString(firstLevels >>> wire & 1)) + code(wire) + "\n");
        }
        long written = 0;
        for (int index = 0; index < count; index++) {
            long change = changes[index];
            long at = change >>> (WIRE_BITS + 1);
            if (at != written) {
                out.append("#" + at + "\n");
                written = at;
            }
            out.append((change & 1) + code((int) (change >>> 1) & ((1 << WIRE_BITS) - 1)) + "\n");
        }
        // A decoder sees the last edge only if some time follows it.
        out.append("#" + (written + 100) + "\n");
    }

    private static String code(int wire) {
        return Character.toString(wire < 26 ? 'a' + wire : 'A' + wire - 26);
    }
}
