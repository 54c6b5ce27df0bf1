package io.fascia.signal.modbus.poll;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.signal.modbus.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;

/** A tag, and the signal that it feeds. */
public record TagSignal(Tag tag, LiveSignal signal) {
    void fail(Quality quality, Instant now, String reason) {
        signal.report(new Reading(OptionalDouble.empty(), tag.settings().unit(), now, quality, reason), Duration.ZERO);
    }
}
