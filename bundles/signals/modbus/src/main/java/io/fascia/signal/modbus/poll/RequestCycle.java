package io.fascia.signal.modbus.poll;

import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One device's requests, taken in turn and reshaped by what the device refuses. */
final class RequestCycle {
    private static final Duration REST_AFTER_REFUSAL = Duration.ofSeconds(10);

    private final List<TagSignal> feeds;
    private final PollSettings pace;
    private final Set<AddressRange> cuts = new HashSet<>();
    private List<PlannedRequest> spans;
    private int cursor;
    private boolean refusalsChanged;

    RequestCycle(List<TagSignal> feeds, PollSettings pace) {
        this.feeds = feeds;
        this.pace = pace;
        this.spans = RequestPlanner.plan(feeds, List.of(), cuts, pace);
    }

    /** Moves on to a span that does not rest, and answers false if this round has none left. */
    boolean hasNext(long now) {
        while (cursor < spans.size() && current().restsAt(now)) {
            cursor++;
        }
        return cursor < spans.size();
    }

    PlannedRequest current() {
        return spans.get(cursor);
    }

    void answered() {
        refusalsChanged |= current().isRefused();
        current().answered();
        cursor++;
    }

    /** Answers true if the span was split, and so is still to be read. */
    boolean split(RefusalException refusal) {
        List<PlannedRequest> halves =
                refusal.blamesAddresses() ? RequestPlanner.split(current(), !refusal.blamesLength()) : List.of();
        if (!halves.isEmpty()) {
            spans.remove(cursor);
            spans.addAll(cursor, halves);
        }
        return !halves.isEmpty();
    }

    /** Answers true if the span had gaps. Its runs are then read one by one, now and from now on. */
    boolean splitAtGaps() {
        PlannedRequest whole = current();
        List<PlannedRequest> parts = whole.runs().stream()
                .map(run -> new PlannedRequest(whole.feeds().stream()
                        .filter(feed -> run.contains(feed.tag().block()))
                        .toList()))
                .toList();
        if (parts.size() > 1) {
            parts.stream()
                    .skip(1)
                    .forEach(part -> cuts.add(part.feeds().get(0).tag().block()));
            spans.remove(cursor);
            spans.addAll(cursor, parts);
        }
        return parts.size() > 1;
    }

    void refused(RefusalException refusal, long now) {
        if (refusal.blamesAddresses()) {
            refusalsChanged |= !current().isRefused();
            current().markRefused();
            current().rest(now + REST_AFTER_REFUSAL.toNanos());
        }
        cursor++;
    }

    void skip() {
        cursor++;
    }

    /** After a silence, tries another request: it may be only this one that the device ignores. */
    void rotate() {
        current().gapCheck().interrupted();
        spans.forEach(PlannedRequest::wake);
        cursor = (cursor + 1) % spans.size();
    }

    /** Begins anew. The search for a refused tag leaves fragments, which are joined again here. */
    void restart() {
        cursor = 0;
        if (refusalsChanged) {
            spans = RequestPlanner.plan(
                    feeds, spans.stream().filter(PlannedRequest::isRefused).toList(), cuts, pace);
            refusalsChanged = false;
        }
    }

    Optional<String> fault() {
        return spans.stream().flatMap(span -> span.fault().stream()).findFirst();
    }
}
