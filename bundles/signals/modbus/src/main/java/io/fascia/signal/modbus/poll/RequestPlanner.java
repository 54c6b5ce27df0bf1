package io.fascia.signal.modbus.poll;

import io.fascia.signal.modbus.tags.AddressRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers one device's tags into requests. */
final class RequestPlanner {
    private static final Comparator<AddressRange> BY_PLACE = Comparator.comparing(AddressRange::table)
            .thenComparingInt(AddressRange::address)
            .thenComparingInt(AddressRange::count);

    private RequestPlanner() {}

    /** As few requests as the limits allow. The refused spans are kept as they are, and none reads over them.
     *
     * @param cuts the tags before which the device is known to have a hole
     */
    static List<PlannedRequest> plan(
            List<TagSignal> feeds, List<PlannedRequest> refused, Set<AddressRange> cuts, PollSettings pace) {
        Map<AddressRange, PlannedRequest> alone =
                refused.stream().collect(Collectors.toMap(PlannedRequest::block, span -> span));
        Map<AddressRange, List<TagSignal>> places = new TreeMap<>(BY_PLACE);
        feeds.forEach(feed -> places.computeIfAbsent(feed.tag().block(), unused -> new ArrayList<>())
                .add(feed));

        List<PlannedRequest> spans = new ArrayList<>();
        List<TagSignal> gathered = new ArrayList<>();
        int end = 0;
        for (Map.Entry<AddressRange, List<TagSignal>> place : places.entrySet()) {
            AddressRange block = place.getKey();
            PlannedRequest kept = alone.get(block);
            if (!gathered.isEmpty()
                    && (kept != null
                            || cuts.contains(block)
                            || !joins(gathered.get(0).tag().block(), end, block, pace))) {
                spans.add(new PlannedRequest(gathered));
                gathered.clear();
            }
            if (kept != null) {
                spans.add(kept);
            } else {
                end = gathered.isEmpty() ? block.end() : Math.max(end, block.end());
                gathered.addAll(place.getValue());
            }
        }
        if (!gathered.isEmpty()) {
            spans.add(new PlannedRequest(gathered));
        }
        return spans;
    }

    /**
     * Two spans in place of one, or none if all its tags have the same addresses.
     *
     * @param atGap whether to cut at the widest gap, where a hole in the device's map is likeliest, or in the middle
     */
    static List<PlannedRequest> split(PlannedRequest span, boolean atGap) {
        List<TagSignal> feeds = span.feeds();
        Function<Integer, AddressRange> at = index -> feeds.get(index).tag().block();
        Comparator<Integer> byGap = Comparator.comparingInt(cut ->
                atGap ? Math.max(0, at.apply(cut).address() - at.apply(cut - 1).end()) : 0);
        return IntStream.range(1, feeds.size())
                .boxed()
                .filter(cut -> !at.apply(cut).equals(at.apply(cut - 1)))
                .max(byGap.thenComparingInt(cut -> Math.min(cut, feeds.size() - cut)))
                .map(cut -> List.of(
                        new PlannedRequest(feeds.subList(0, cut)),
                        new PlannedRequest(feeds.subList(cut, feeds.size()))))
                .orElse(List.of());
    }

    private static boolean joins(AddressRange first, int end, AddressRange next, PollSettings pace) {
        return next.table() == first.table()
                && next.end() - first.address() <= pace.mostAddresses(first.table())
                && next.address() - end <= pace.widestGap();
    }
}
