package io.fascia.kit.app;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Optional;

/** The part of the past that {@code --since} and {@code --until} ask for. */
public record TimeSpan(Instant since, Instant until) {
    public static final String EXPECTED =
            "a time ago such as 8h, or a time such as 06:30, 2030-06-15 or 2030-06-15T06:30";

    /** Without {@code until} it ends now. Without {@code since} it is as long as the default. Times are in the zone of {@code now}. */
    public static TimeSpan parse(
            Optional<String> since, Optional<String> until, Duration defaultLength, ZonedDateTime now)
            throws InvalidValueException {
        Instant end = until.isPresent() ? moment("until", until.get(), now) : now.toInstant();
        Instant start = since.isPresent() ? moment("since", since.get(), now) : end.minus(defaultLength);
        if (!start.isBefore(end)) {
            throw new InvalidValueException("since (" + start + ") must be before until (" + end + ")");
        }
        return new TimeSpan(start, end);
    }

    public boolean contains(Instant time) {
        return time.isAfter(since) && !time.isAfter(until);
    }

    private static Instant moment(String name, String text, ZonedDateTime now) throws InvalidValueException {
        String iso = text.strip().replaceFirst("^([0-9-]{10}) ", "$1T");
        try {
            Optional<Duration> ago = Durations.parse(iso);
            if (ago.isPresent()) {
                return now.toInstant().minus(ago.get());
            }
            if (iso.matches("[0-9]{1,2}:[0-9:]{2,5}")) {
                ZonedDateTime today = now.with(LocalTime.parse(iso.indexOf(':') == 1 ? "0" + iso : iso));
                return (today.isAfter(now) ? today.minusDays(1) : today).toInstant();
            }
            if (iso.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}")) {
                return LocalDate.parse(iso).atStartOfDay(now.getZone()).toInstant();
            }
            if (iso.matches("[0-9]{4}-.*(Z|[+-][0-9]{2}:[0-9]{2})")) {
                return OffsetDateTime.parse(iso).toInstant();
            }
            if (iso.matches("[0-9]{4}-.*")) {
                return LocalDateTime.parse(iso).atZone(now.getZone()).toInstant();
            }
            throw new DateTimeException("no known form");
        } catch (DateTimeException wrong) {
            throw new InvalidValueException(name + ": " + Wording.quote(text) + " is not " + EXPECTED);
        }
    }
}
