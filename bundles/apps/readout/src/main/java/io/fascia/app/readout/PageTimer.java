package io.fascia.app.readout;

import io.fascia.kit.host.HandOver;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/**
 * Says which page shows. The turns follow the steady clock, so readouts with equal times turn together, whenever each
 * was started. Only {@link #skip} takes a readout out of step. All that it keeps outlasts an update.
 */
final class PageTimer {
    private static final String NOTE = "turn";

    private final HandOver notes;
    private long shift;
    private Optional<Turn> current = Optional.empty();

    /** A page by its place in the list, until a time of the steady clock. */
    record Turn(int page, long ends) {}

    PageTimer(HandOver notes) {
        this.notes = notes;
        notes.get(NOTE).map(note -> note.split(" ", -1)).ifPresent(parts -> {
            shift = Long.parseLong(parts[0]);
            current = Optional.of(new Turn(Integer.parseInt(parts[1]), Long.parseLong(parts[2])));
        });
    }

    /**
     * A page keeps its turn while other pages come and go.
     *
     * @param due the pages that are not skipped, at least one, each with its time in nanoseconds
     */
    Turn at(long now, NavigableMap<Integer, Long> due) {
        // After an edit, a turn may have more time left than its page now has in all.
        Turn turn = current.filter(kept -> now - kept.ends < 0 && kept.ends - now <= due.getOrDefault(kept.page, 0L))
                .orElseGet(() -> scheduled(now, due));
        keep(turn);
        return turn;
    }

    /** Starts the turn of the next page now. */
    void skip(long now, NavigableMap<Integer, Long> due) {
        Map.Entry<Integer, Long> next =
                Objects.requireNonNullElse(due.higherEntry(at(now, due).page), due.firstEntry());
        shift = sum(due.headMap(next.getKey()).values()) - now;
        keep(new Turn(next.getKey(), now + next.getValue()));
    }

    private Turn scheduled(long now, NavigableMap<Integer, Long> due) {
        long left = -Math.floorMod(now + shift, sum(due.values()));
        for (Map.Entry<Integer, Long> page : due.entrySet()) {
            left += page.getValue();
            if (left > 0) {
                return new Turn(page.getKey(), now + left);
            }
        }
        throw new IllegalStateException("the time lies within the round");
    }

    private void keep(Turn turn) {
        if (!current.equals(Optional.of(turn))) {
            current = Optional.of(turn);
            notes.put(NOTE, shift + " " + turn.page + " " + turn.ends);
        }
    }

    private static long sum(Collection<Long> times) {
        return times.stream().mapToLong(Long::longValue).sum();
    }
}
