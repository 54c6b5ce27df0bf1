package io.fascia.signal.modbus.poll;

import io.fascia.api.signal.Quality;
import io.fascia.kit.settings.Wording;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tags that one request reads, and how that request has fared. */
final class PlannedRequest {
    private final List<TagSignal> feeds;
    private final AddressRange block;
    private final GapCheck gapCheck;
    private Optional<String> fault = Optional.empty();
    private Optional<Long> restsUntil = Optional.empty();
    private boolean refused;
    private boolean suspect;

    /** The feeds are of one table, and sorted by address and then by width. */
    PlannedRequest(List<TagSignal> feeds) {
        this.feeds = List.copyOf(feeds);
        AddressRange first = feeds.get(0).tag().block();
        int end =
                feeds.stream().mapToInt(feed -> feed.tag().block().end()).max().orElseThrow();
        this.block = new AddressRange(first.device(), first.table(), first.address(), end - first.address());
        this.gapCheck = new GapCheck(block, runs());
    }

    /** The runs of listed addresses, between which it has gaps. */
    List<AddressRange> runs() {
        List<AddressRange> runs = new ArrayList<>();
        int start = block.address();
        int end = start;
        for (TagSignal feed : feeds) {
            AddressRange next = feed.tag().block();
            if (next.address() > end) {
                runs.add(new AddressRange(block.device(), block.table(), start, end - start));
                start = next.address();
            }
            end = Math.max(end, next.end());
        }
        runs.add(new AddressRange(block.device(), block.table(), start, end - start));
        return runs;
    }

    GapCheck gapCheck() {
        return gapCheck;
    }

    AddressRange block() {
        return block;
    }

    List<TagSignal> feeds() {
        return feeds;
    }

    Optional<String> fault() {
        return fault;
    }

    /** Whether the device refuses these very addresses, and no split can help. */
    boolean isRefused() {
        return refused;
    }

    /** Whether the device fell silent at this request, and has not answered it since. */
    boolean isSuspect() {
        return suspect;
    }

    boolean restsAt(long now) {
        return restsUntil.isPresent() && now - restsUntil.get() < 0;
    }

    void answered() {
        fault = Optional.empty();
        refused = false;
        suspect = false;
    }

    void markRefused() {
        refused = true;
    }

    void markSuspect() {
        suspect = true;
    }

    void rest(long until) {
        restsUntil = Optional.of(until);
    }

    void wake() {
        restsUntil = Optional.empty();
    }

    void fail(Instant now, String reason) {
        fault = Optional.of("tag " + Wording.quote(feeds.get(0).tag().name()) + ": " + reason);
        feeds.forEach(feed -> feed.fail(Quality.BAD, now, reason));
    }
}
