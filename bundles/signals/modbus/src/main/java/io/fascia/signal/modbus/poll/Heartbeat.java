package io.fascia.signal.modbus.poll;

import io.fascia.api.signal.Quality;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Tells a running PLC from a halted one that still answers, by a tag that must keep changing. */
public final class Heartbeat {
    /** A download or a reset changes the counter of a halted PLC too, but only once or twice. */
    private static final int CHANGES_AT_START = 2;

    private static final int CHANGES_AFTER_A_HALT = 3;

    private final Tag tag;
    private final Duration patience;
    private final Time time;
    /** NaN until there is a value to compare with. */
    private volatile double last = Double.NaN;

    private long since;
    private long seenAt;
    private int changes;
    private volatile Quality quality = Quality.STALE;

    public Heartbeat(Tag tag, Duration patience, Time time) {
        this.tag = tag;
        this.patience = patience;
        this.time = time;
    }

    Tag tag() {
        return tag;
    }

    /** What the device's values are worth: stale until the heartbeat has been seen to keep changing. */
    Quality quality() {
        return quality;
    }

    /** Why the quality is not good. */
    String reason() {
        String subject = "the heartbeat " + Wording.quote(tag.name());
        if (quality == Quality.STALE) {
            return subject + " has not been seen to change yet";
        }
        return Double.isNaN(last)
                ? subject + " has no value; check its tag"
                : subject + " has stood still for " + Durations.format(patience)
                        + "; check that the PLC's program runs";
    }

    void observe(double value) {
        seenAt = time.nanos();
        if (!Double.isFinite(value)) {
            last = Double.NaN;
            quality = Quality.BAD;
        } else if (value != last) {
            changed();
            last = value;
            since = seenAt;
        } else if (seenAt - since >= patience.toNanos()) {
            quality = Quality.BAD;
            changes = 0;
        }
    }

    private void changed() {
        if (Double.isNaN(last)) {
            quality = Quality.STALE;
            changes = 0;
        } else if (quality != Quality.GOOD
                && ++changes >= (quality == Quality.BAD ? CHANGES_AFTER_A_HALT : CHANGES_AT_START)) {
            quality = Quality.GOOD;
        }
    }

    /** A PLC may run on and halt while it is out of reach, so another value afterwards proves nothing. */
    void forget() {
        last = Double.NaN;
        quality = Quality.STALE;
    }

    void handOver(Map<String, String> notes) {
        notes.put(noteName(), quality + " " + last + " " + since + " " + seenAt);
    }

    /** Carries on from a predecessor that watched the same addresses a moment ago. */
    void resume(Map<String, String> notes) {
        String[] note = notes.getOrDefault(noteName(), "").split(" ", -1);
        if (note.length == 4
                && time.nanos() - Long.parseLong(note[3])
                        <= patience.plus(PollSettings.TIME_TO_UPDATE).toNanos()) {
            quality = Quality.valueOf(note[0]);
            last = Double.parseDouble(note[1]);
            since = Long.parseLong(note[2]);
            seenAt = Long.parseLong(note[3]);
        }
    }

    /** An edit of the tag may change its value, and that is no beat. */
    private String noteName() {
        return "heartbeat "
                + List.of(
                        tag.block(),
                        tag.type(),
                        tag.order(),
                        tag.bit(),
                        tag.settings().scaling());
    }
}
