package io.fascia.signal.modbus.poll;

import io.fascia.api.signal.Quality;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One unit id on a link: when it is asked, and what its answers and its silence do to its signals. */
final class PolledDevice {
    private static final Duration REST_AFTER_IGNORED_REQUEST = Duration.ofSeconds(30);

    private final int id;
    private final List<TagSignal> feeds;
    private final Optional<Heartbeat> heartbeat;
    private final PollSettings pace;
    private final Time time;
    private final RequestCycle round;
    private final Set<AddressRange> readBacks = new LinkedHashSet<>();
    private volatile Optional<String> silence = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private Purpose purpose = Purpose.POLL;
    private int failures;
    private long dueAt;
    private boolean read;
    private boolean catchingUp;
    private long busyNow;
    private long busyBefore;

    /** What the request in hand is for. */
    private enum Purpose {
        POLL,
        /** One tag of a silent device, which may be ignoring only the longer request. */
        PROBE,
        GAP_CHECK,
        READ_BACK
    }

    PolledDevice(int id, List<TagSignal> feeds, Optional<Heartbeat> heartbeat, PollSettings pace, Time time) {
        this.id = id;
        this.feeds = feeds;
        this.heartbeat = heartbeat;
        this.pace = pace;
        this.time = time;
        this.round = new RequestCycle(feeds, pace);
        this.dueAt = time.nanos();
    }

    int id() {
        return id;
    }

    long dueAt() {
        return dueAt;
    }

    boolean isSilent() {
        return silence.isPresent();
    }

    /** Why it cannot be reached, if so. For any thread. */
    Optional<String> silence() {
        return silence;
    }

    /** The heartbeat, while it does not show a running program. For any thread. */
    Optional<Heartbeat> doubt() {
        return heartbeat.filter(beat -> beat.quality() != Quality.GOOD);
    }

    /** How many tries in a row have brought no answer. */
    int failures() {
        return failures;
    }

    /** The nanoseconds for which its answers take up the link in each round. */
    long busy() {
        return Math.max(busyNow, busyBefore);
    }

    void pollNow() {
        long now = time.nanos();
        dueAt = dueAt - now > 0 ? now : dueAt;
    }

    void readBack(AddressRange written) {
        if (!isSilent()) {
            readBacks.add(written);
        }
    }

    boolean hasReadBack() {
        return !readBacks.isEmpty();
    }

    /** What to ask it now that it is due, unless its round turns out to be over. */
    Optional<AddressRange> next() {
        if (hasReadBack()) {
            purpose = Purpose.READ_BACK;
            AddressRange written = readBacks.iterator().next();
            readBacks.remove(written);
            return Optional.of(written);
        }
        if (endRoundIfOver()) {
            return Optional.empty();
        }
        PlannedRequest span = round.current();
        if (isSilent() && failures % 2 == 0) {
            AddressRange tag = span.feeds()
                    .get((failures / 2 - 1) % span.feeds().size())
                    .tag()
                    .block();
            if (!tag.equals(span.block())) {
                purpose = Purpose.PROBE;
                return Optional.of(tag);
            }
        }
        Optional<AddressRange> run = span.gapCheck().nextRun();
        purpose = run.isPresent() ? Purpose.GAP_CHECK : Purpose.POLL;
        return Optional.of(run.orElse(span.block()));
    }

    void answered(AddressRange asked, byte[] answer, Duration took, Duration lifetime) {
        heard(took);
        if (purpose == Purpose.POLL) {
            polled(answer, lifetime);
        } else if (purpose == Purpose.GAP_CHECK) {
            round.current().gapCheck().runAnswered(Optional.of(answer));
        } else if (purpose == Purpose.READ_BACK) {
            publish(
                    feeds.stream()
                            .filter(feed -> asked.contains(feed.tag().block()))
                            .toList(),
                    answer,
                    asked.address(),
                    lifetime);
        }
    }

    void refused(RefusalException refusal, Duration took) {
        heard(took);
        if (purpose == Purpose.GAP_CHECK) {
            round.current().gapCheck().runAnswered(Optional.empty());
        } else if (purpose == Purpose.POLL && !round.split(refusal)) {
            failSpan(String.valueOf(refusal.getMessage()));
            round.refused(refusal, time.nanos());
            endRoundIfOver();
        }
    }

    /** Some devices keep silent where they should refuse. The second time at one request, only that is blamed. */
    void timedOut(String reason, Duration retry) {
        PlannedRequest span = round.current();
        if (purpose != Purpose.POLL || isSilent()) {
            lost(reason, retry);
        } else if (!span.isSuspect()) {
            span.markSuspect();
            lost(reason, retry);
        } else if (!round.splitAtGaps()) {
            failSpan("device " + id + " answers other requests, but not the one for "
                    + span.block().describe() + "; check the addresses, lower max.registers, or raise pause");
            span.rest(time.nanos() + REST_AFTER_IGNORED_REQUEST.toNanos());
            round.skip();
            endRoundIfOver();
        }
    }

    void lost(String reason, Duration retry) {
        if (!silence.equals(Optional.of(reason))) {
            silence = Optional.of(reason);
            Instant now = time.now();
            feeds.forEach(feed -> feed.fail(Quality.BAD, now, reason));
        }
        failures++;
        dueAt = time.nanos() + retry.toNanos();
        busyNow = 0;
        busyBefore = 0;
        readBacks.clear();
        heartbeat.ifPresent(Heartbeat::forget);
        round.rotate();
    }

    /** Empty until it has been read once. */
    Optional<Outcome> outcome() {
        return silence.or(() -> fault)
                .map(Outcome::fault)
                .or(() -> doubt().map(beat ->
                        beat.quality() == Quality.BAD ? Outcome.fault(beat.reason()) : Outcome.waiting(beat.reason())))
                .or(() -> read ? Optional.of(Outcome.ok()) : Optional.empty());
    }

    void handOver(Map<String, String> notes) {
        heartbeat.ifPresent(beat -> beat.handOver(notes));
        silence.ifPresent(reason -> notes.put("silent " + id, reason));
    }

    /** Without this, the live devices would wait for every dead one's time-out after each edit and update. */
    void resume(Map<String, String> notes) {
        heartbeat.ifPresent(beat -> beat.resume(notes));
        Optional.ofNullable(notes.get("silent " + id)).ifPresent(reason -> lost(reason, Duration.ZERO));
    }

    private void polled(byte[] answer, Duration lifetime) {
        PlannedRequest span = round.current();
        GapCheck.Finding finding = span.gapCheck().judge(answer);
        if (finding == GapCheck.Finding.SHIFTED) {
            round.splitAtGaps();
        } else if (finding == GapCheck.Finding.SOUND) {
            int first = span.block().address();
            heartbeatIn(span)
                    .ifPresent(beat -> beat.observe(beat.tag()
                            .valueIn(answer, first, time.now())
                            .value()
                            .orElse(Double.NaN)));
            publish(span.feeds(), answer, first, lifetime);
            round.answered();
            endRoundIfOver();
        }
    }

    private void publish(List<TagSignal> tags, byte[] answer, int firstAddress, Duration lifetime) {
        Optional<Heartbeat> doubt = doubt();
        Instant now = time.now();
        if (doubt.isPresent()) {
            String reason = doubt.get().reason();
            tags.forEach(feed -> feed.fail(doubt.get().quality(), now, reason));
        } else {
            long nanos = time.nanos();
            for (TagSignal feed : tags) {
                feed.signal().report(feed.tag().valueIn(answer, firstAddress, now), lifetime, nanos);
            }
        }
    }

    private Optional<Heartbeat> heartbeatIn(PlannedRequest span) {
        return heartbeat.filter(beat -> span.block().contains(beat.tag().block())
                && span.feeds().stream()
                        .anyMatch(feed -> feed.tag().name().equals(beat.tag().name())));
    }

    private void failSpan(String reason) {
        round.current().fail(time.now(), reason);
        heartbeatIn(round.current()).ifPresent(beat -> beat.observe(Double.NaN));
    }

    private void heard(Duration took) {
        if (isSilent()) {
            // It is back in the middle of a round, so the next one follows at once.
            catchingUp = true;
            silence = Optional.empty();
            failures = 0;
        } else {
            busyNow += took.toNanos();
        }
    }

    private boolean endRoundIfOver() {
        long now = time.nanos();
        if (round.hasNext(now)) {
            return false;
        }
        fault = round.fault();
        round.restart();
        long next = dueAt + pace.poll().toNanos();
        dueAt = catchingUp || next - now < 0 ? now : next;
        read = true;
        catchingUp = false;
        busyBefore = busyNow;
        busyNow = 0;
        return true;
    }
}
