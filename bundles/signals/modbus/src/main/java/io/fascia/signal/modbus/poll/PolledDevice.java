package io.fascia.signal.modbus.poll;

import io.fascia.api.signal.Quality;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One unit id on a link: when it is asked, and what its answers and its silence do to its signals. */
final class PolledDevice {
    private static final Duration REST_AFTER_IGNORED_REQUEST = Duration.ofSeconds(30);

    private final int id;
    private final List<TagSignal> feeds;
    private final Optional<Heartbeat> heartbeat;
    private final PollSettings pace;
    private final Time time;
    private final RequestCycle round;
    private Optional<String> silence = Optional.empty();
    private Optional<String> fault = Optional.empty();
    private int failures;
    private long dueAt;
    private boolean read;
    private boolean catchingUp;
    private long busyNow;
    private long busyBefore;

    PolledDevice(int id, List<TagSignal> feeds, Optional<Heartbeat> heartbeat, PollSettings pace, Time time) {
        this.id = id;
        this.feeds = feeds;
        this.heartbeat = heartbeat;
        this.pace = pace;
        this.time = time;
        this.round = new RequestCycle(feeds, pace);
        this.dueAt = time.nanos();
    }

    long dueAt() {
        return dueAt;
    }

    boolean isSilent() {
        return silence.isPresent();
    }

    /** How many tries in a row have brought no answer. */
    int failures() {
        return failures;
    }

    /** The nanoseconds for which its answers take up the link in each round. */
    long busy() {
        return Math.max(busyNow, busyBefore);
    }

    /** What to ask it now that it is due, unless its round turns out to be over. */
    Optional<AddressRange> next() {
        return endRoundIfOver() ? Optional.empty() : Optional.of(round.current().block());
    }

    void answered(byte[] answer, Duration took, Duration lifetime) {
        heard(took);
        PlannedRequest span = round.current();
        int first = span.block().address();
        Instant now = time.now();
        heartbeatIn(span)
                .ifPresent(beat -> beat.observe(
                        beat.tag().valueIn(answer, first, now).value().orElse(Double.NaN)));
        Optional<Heartbeat> doubt = doubt();
        if (doubt.isPresent()) {
            String reason = doubt.get().reason();
            span.feeds().forEach(feed -> feed.fail(doubt.get().quality(), now, reason));
        } else {
            for (TagSignal feed : span.feeds()) {
                feed.signal().report(feed.tag().valueIn(answer, first, now), lifetime);
            }
        }
        round.answered();
        endRoundIfOver();
    }

    void refused(RefusalException refusal, Duration took) {
        heard(took);
        if (!round.split(refusal)) {
            failSpan(String.valueOf(refusal.getMessage()));
            round.refused(refusal, time.nanos());
            endRoundIfOver();
        }
    }

    /** Some devices keep silent where they should refuse. The second time at one request, only its tags are blamed. */
    void timedOut(String reason, Duration retry) {
        PlannedRequest span = round.current();
        if (!isSilent() && span.isSuspect()) {
            failSpan("device " + id + " answers other requests, but not the one for "
                    + span.block().describe() + "; check the addresses, or set max.gap to 0");
            span.rest(time.nanos() + REST_AFTER_IGNORED_REQUEST.toNanos());
            round.skip();
            endRoundIfOver();
            return;
        }
        if (!isSilent()) {
            span.markSuspect();
        }
        lost(reason, retry);
    }

    void lost(String reason, Duration retry) {
        if (!silence.equals(Optional.of(reason))) {
            Instant now = time.now();
            feeds.forEach(feed -> feed.fail(Quality.BAD, now, reason));
        }
        silence = Optional.of(reason);
        failures++;
        dueAt = time.nanos() + retry.toNanos();
        busyNow = 0;
        busyBefore = 0;
        heartbeat.ifPresent(Heartbeat::forget);
        round.rotate();
    }

    /** Empty until it has been read once. */
    Optional<Outcome> outcome() {
        Optional<Heartbeat> doubt = doubt();
        return silence.or(() -> fault)
                .map(Outcome::fault)
                .or(() -> doubt.map(beat ->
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

    private Optional<Heartbeat> doubt() {
        return heartbeat.filter(beat -> beat.quality() != Quality.GOOD);
    }

    private Optional<Heartbeat> heartbeatIn(PlannedRequest span) {
        return heartbeat.filter(beat -> span.feeds().stream()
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
