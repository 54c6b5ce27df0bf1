package io.fascia.kit.signal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.kit.settings.Durations;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * What a source last reported.
 *
 * @param since when, on the steady clock
 * @param lifetime how long it stays good, if it is
 */
record HeldValue(Observation observation, long since, Duration lifetime) {
    /** Over a century, and far from an overflow. */
    private static final long LONGEST = Long.MAX_VALUE / 2;

    private static final String TEXT = "text:";

    /** The first moment at which a good value is stale. */
    long deadline() {
        return since + Math.min(TimeUnit.NANOSECONDS.convert(lifetime), LONGEST) + 1;
    }

    boolean hasExpiredAt(long now) {
        return observation.isGood() && now - deadline() >= 0;
    }

    Observation at(long now) {
        return hasExpiredAt(now)
                ? new Observation(
                        OptionalDouble.empty(),
                        Optional.empty(),
                        observation.unit(),
                        observation.time(),
                        Quality.STALE,
                        "no new value for more than " + Durations.format(lifetime))
                : observation;
    }

    /** One field a line. For a number this is the form that version 0.1.0 wrote. */
    String toNote() {
        return String.join(
                "\n",
                observation.quality().name(),
                observation.value().isEmpty() && observation.isGood()
                        ? TEXT + URLEncoder.encode(observation.text().orElseThrow(), UTF_8)
                        : Double.toString(observation.value().orElse(0)),
                observation.unit().replace('\n', ' '),
                observation.time().toString(),
                Long.toString(since),
                lifetime.toString(),
                observation.reason());
    }

    static HeldValue fromNote(String note) {
        String[] parts = note.split("\n", 7);
        Quality quality = Quality.valueOf(parts[0]);
        Optional<String> text = Optional.of(parts[1])
                .filter(field -> field.startsWith(TEXT))
                .map(field -> URLDecoder.decode(field.substring(TEXT.length()), UTF_8));
        OptionalDouble value = quality == Quality.GOOD && text.isEmpty()
                ? OptionalDouble.of(Double.parseDouble(parts[1]))
                : OptionalDouble.empty();
        return new HeldValue(
                new Observation(value, text, parts[2], Instant.parse(parts[3]), quality, parts[6]),
                Long.parseLong(parts[4]),
                Duration.parse(parts[5]));
    }
}
