package io.fascia.signal.modbus.poll;

import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.link.SilenceException;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares one link among its devices, a request at a time. Each {@link #next} is followed by one result. */
public final class Poller {
    private static final Duration FIRST_RECONNECT = Duration.ofMillis(250);
    private static final Duration SLOWEST_RETRY = Duration.ofSeconds(5);
    /** In time-outs: how seldom a dead device is asked, in the end, while others need the link. */
    private static final int SLOWEST_SHARED_RETRY = 10;
    /** In time-outs: how long the link is the live devices' after each failed retry, however many are dead. */
    private static final int RESERVED_FOR_THE_LIVING = 4;

    private static final int MOST_DOUBLINGS = 10;

    private final List<PolledDevice> devices = new ArrayList<>();
    private final PollSettings pace;
    private final Time time;
    private int turn = -1;
    private @Nullable PolledDevice asked;
    private @Nullable AddressRange askedFor;
    private @Nullable PolledDevice lastToAnswer;
    private long noRetryBefore;

    /** The longest that a gateway has kept a live device waiting, since some device has been dead. */
    private Duration holdUp = Duration.ZERO;

    /** The notes are those of a predecessor's {@link #handOver} on the same link, or none. */
    public Poller(
            List<TagSignal> feeds,
            List<Heartbeat> heartbeats,
            PollSettings pace,
            Time time,
            Map<String, String> notes) {
        this.pace = pace;
        this.time = time;
        this.noRetryBefore = time.nanos();
        feeds.stream()
                .collect(Collectors.groupingBy(feed -> feed.tag().block().device(), TreeMap::new, Collectors.toList()))
                .forEach((id, own) -> devices.add(new PolledDevice(
                        id,
                        own,
                        heartbeats.stream()
                                .filter(beat -> beat.tag().block().device() == id)
                                .findFirst(),
                        pace,
                        time)));
        devices.forEach(device -> device.resume(notes));
    }

    /** What to ask now, if anything is due. */
    public Optional<AddressRange> next() {
        long now = time.nanos();
        for (PolledDevice device : devices) {
            if (device.hasReadBack()) {
                return ask(device);
            }
        }
        // The retry that is longest overdue goes first, so that each dead device gets its turn.
        Optional<PolledDevice> retry = devices.stream()
                .filter(device -> device.isSilent() && now - dueAt(device) >= 0)
                .min(Comparator.comparingLong(device -> device.dueAt() - now));
        if (retry.isPresent()) {
            return ask(retry.get());
        }
        for (int tried = 0; tried < devices.size(); tried++) {
            turn = (turn + 1) % devices.size();
            PolledDevice device = devices.get(turn);
            Optional<AddressRange> block =
                    !device.isSilent() && now - device.dueAt() >= 0 ? ask(device) : Optional.empty();
            if (block.isPresent()) {
                return block;
            }
        }
        return Optional.empty();
    }

    public void answered(byte[] answer, Duration took) {
        PolledDevice device = Objects.requireNonNull(asked);
        long round = 0;
        boolean anyDead = false;
        for (PolledDevice each : devices) {
            round += each.busy();
            anyDead |= each.isSilent();
        }
        if (!anyDead) {
            holdUp = Duration.ZERO;
        } else if (!device.isSilent() && took.compareTo(pace.timeout()) > 0) {
            holdUp = Collections.max(List.of(holdUp, took));
            noRetryBefore = time.nanos() + took.toNanos() * RESERVED_FOR_THE_LIVING;
        }
        lastToAnswer = device;
        device.answered(
                Objects.requireNonNull(askedFor),
                answer,
                took,
                pace.lifetime(Duration.ofNanos(round)).plus(holdUp));
    }

    /** Has these addresses read next, because they have just been written. */
    public void readBack(AddressRange written) {
        find(written.device()).ifPresent(device -> device.readBack(written));
    }

    /** Why a device cannot be reached now, if so. For any thread. */
    public Optional<String> silenceOf(int device) {
        return find(device).flatMap(PolledDevice::silence);
    }

    /** Why a device's program may not be running, if so. For any thread. */
    public Optional<String> haltOf(int device) {
        return find(device).flatMap(PolledDevice::doubt).map(Heartbeat::reason);
    }

    /** Takes what {@link io.fascia.signal.modbus.link.Transport#read} threw. */
    public void failed(IOException failure, Duration took) {
        PolledDevice device = Objects.requireNonNull(asked);
        String reason = String.valueOf(failure.getMessage());
        if (failure instanceof RefusalException refusal) {
            device.refused(refusal, took);
        } else if (failure instanceof SilenceException) {
            boolean shared = devices.stream().anyMatch(other -> !other.equals(device) && !other.isSilent());
            Duration slowest = shared ? pace.timeout().multipliedBy(SLOWEST_SHARED_RETRY) : Duration.ZERO;
            device.timedOut(reason, backOff(device, pace.timeout(), Collections.max(List.of(slowest, SLOWEST_RETRY))));
            noRetryBefore = time.nanos() + (shared ? took.toNanos() * RESERVED_FOR_THE_LIVING : 0);
            // One that is known to live goes next. It shows when a gateway is free again, and when several die at once
            // it gets a turn between their time-outs.
            turn = -1;
            if (lastToAnswer != null && !lastToAnswer.isSilent() && !lastToAnswer.equals(device)) {
                turn = devices.indexOf(lastToAnswer) - 1;
                lastToAnswer.pollNow();
            }
        } else {
            Duration retry = backOff(device, FIRST_RECONNECT, SLOWEST_RETRY);
            devices.forEach(each -> each.lost(reason, retry));
        }
    }

    /** Empty if there are no tags. */
    public Optional<Duration> untilDue() {
        long now = time.nanos();
        return devices.stream()
                .map(device -> Duration.ofNanos(Math.max(0, dueAt(device) - now)))
                .min(Comparator.naturalOrder());
    }

    /** That of the device that is worst off; empty while none is at fault and some have not been read. */
    public Optional<Outcome> outcome() {
        List<Outcome> known =
                devices.stream().flatMap(device -> device.outcome().stream()).toList();
        return Stream.of(State.FAULT, State.WAITING)
                .flatMap(state -> known.stream().filter(outcome -> outcome.state() == state))
                .findFirst()
                .or(() -> known.size() == devices.size() ? Optional.of(Outcome.ok()) : Optional.empty());
    }

    public Map<String, String> handOver() {
        Map<String, String> notes = new HashMap<>();
        devices.forEach(device -> device.handOver(notes));
        return notes;
    }

    private Optional<AddressRange> ask(PolledDevice device) {
        Optional<AddressRange> range = device.next();
        asked = device;
        askedFor = range.orElse(null);
        return range;
    }

    private Optional<PolledDevice> find(int id) {
        return devices.stream().filter(device -> device.id() == id).findFirst();
    }

    private long dueAt(PolledDevice device) {
        return device.isSilent() && noRetryBefore - device.dueAt() > 0 ? noRetryBefore : device.dueAt();
    }

    private static Duration backOff(PolledDevice device, Duration first, Duration slowest) {
        return Durations.shorter(first.multipliedBy(1L << Math.min(device.failures(), MOST_DOUBLINGS)), slowest);
    }
}
