package io.fascia.signal.modbus.poll;

import io.fascia.signal.modbus.tags.AddressRange;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a device that closes up the holes in its map, so that a request over a hole gets its values at the wrong
 * places. One answer cannot show that. So what lies behind the gaps is read alone, and compared.
 */
final class GapCheck {
    /** A hole moves all that is behind it, so the last runs tell the most. */
    private static final int MOST_RUNS = 4;

    /** A value that goes back and forth can look wrong once by chance. */
    private static final int DISAGREEMENTS_FOR_CERTAINTY = 2;

    /** Some devices answer only for whole blocks, and keep silent otherwise. */
    private static final int MOST_SILENCES = 2;

    private final AddressRange whole;
    private final AddressRange tail;
    private final List<AddressRange> runs;
    private final Queue<AddressRange> unread = new ArrayDeque<>();
    private final Map<AddressRange, BitSet> alone = new HashMap<>();
    private byte @Nullable [] before;
    private Progress progress;
    private int disagreements;
    private int silences;

    private enum Progress {
        OPEN,
        /** Zeros agree wherever they are, so the check is made again when there is more to see. */
        ONLY_ZEROS,
        DONE
    }

    /** What an answer for the whole request is worth. */
    enum Finding {
        SOUND,
        /** The runs are to be read alone, and then the whole again. */
        UNCHECKED,
        SHIFTED
    }

    /** The runs are those of listed addresses, in order. */
    GapCheck(AddressRange whole, List<AddressRange> runs) {
        this.whole = whole;
        int firstGap = runs.get(0).end();
        this.tail = new AddressRange(whole.device(), whole.table(), firstGap, whole.end() - firstGap);
        this.runs = runs.subList(Math.max(1, runs.size() - MOST_RUNS), runs.size());
        this.progress = runs.size() > 1 ? Progress.OPEN : Progress.DONE;
    }

    /** What to read alone, before the whole is asked for again. */
    Optional<AddressRange> nextRun() {
        return Optional.ofNullable(unread.peek());
    }

    /** The answer is empty if the device refuses the run. */
    void runAnswered(Optional<byte[]> answer) {
        AddressRange run = unread.remove();
        answer.ifPresent(data -> alone.put(run, run.bitsIn(data, run.address())));
    }

    /** Begins anew after a time-out. */
    void interrupted() {
        if (!unread.isEmpty() && ++silences >= MOST_SILENCES) {
            progress = Progress.DONE;
        }
        unread.clear();
        before = null;
    }

    Finding judge(byte[] answer) {
        if (progress == Progress.DONE || (progress == Progress.ONLY_ZEROS && isBlank(answer))) {
            return Finding.SOUND;
        }
        byte[] earlier = before;
        if (earlier != null) {
            if (alone.entrySet().stream().noneMatch(run -> disagrees(run.getKey(), run.getValue(), earlier, answer))) {
                progress = isBlank(answer) ? Progress.ONLY_ZEROS : Progress.DONE;
                before = null;
                return Finding.SOUND;
            }
            if (++disagreements >= DISAGREEMENTS_FOR_CERTAINTY) {
                return Finding.SHIFTED;
            }
        }
        progress = Progress.OPEN;
        before = answer;
        alone.clear();
        unread.addAll(runs);
        return Finding.UNCHECKED;
    }

    /** Only an address that was the same before and after counts. */
    private boolean disagrees(AddressRange run, BitSet single, byte[] earlier, byte[] later) {
        int each = run.table().holdsBits() ? 1 : Short.SIZE;
        BitSet first = run.bitsIn(earlier, whole.address());
        BitSet second = run.bitsIn(later, whole.address());
        return IntStream.range(0, run.count())
                .map(index -> index * each)
                .anyMatch(at -> first.get(at, at + each).equals(second.get(at, at + each))
                        && !first.get(at, at + each).equals(single.get(at, at + each)));
    }

    /** Behind the first run; a value that has moved may be in a gap. */
    private boolean isBlank(byte[] answer) {
        return tail.bitsIn(answer, whole.address()).isEmpty();
    }
}
