package io.fascia.kit.alarm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Merges lists, and keeps the order within each even where the comparator disagrees with it. */
final class OrderedMerge {
    private OrderedMerge() {}

    static <T> List<T> of(List<List<T>> lists, Comparator<T> order) {
        List<Deque<T>> rests = new ArrayList<>();
        lists.forEach(list -> rests.add(new ArrayDeque<>(list)));
        List<T> merged = new ArrayList<>();
        for (rests.removeIf(Deque::isEmpty); !rests.isEmpty(); rests.removeIf(Deque::isEmpty)) {
            merged.add(Collections.min(rests, Comparator.comparing(Deque::element, order))
                    .remove());
        }
        return Collections.unmodifiableList(merged);
    }
}
