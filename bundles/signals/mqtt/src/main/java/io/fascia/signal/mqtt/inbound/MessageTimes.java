package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which senders write a time. Dates with the year last are not among them: day and month may be swapped. */
final class MessageTimes {
    /** ISO 8601 and its looser relatives, and the DT literal of IEC 61131-3. */
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?:L?DT#)?(?<year>[12]\\d{3})[-/.]?(?<month>\\d\\d)[-/.]?(?<day>\\d\\d)[-T _]?"
                    + "(?<hour>\\d\\d):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?"
                    + " ?(?<offset>Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d(?::?\\d\\d)?)?");

    /** Java and Go write the zone's name after the offset, where it adds nothing. */
    private static final Pattern NAME_AFTER_OFFSET =
            Pattern.compile("(Z|[-+]\\d\\d:?\\d\\d)(\\[[^\\]]{1,40}\\]| [A-Z]{3,5})$");

    /** Fourteen digits that start with 20 are a date: as milliseconds they would be six centuries ahead. */
    private static final Pattern COUNT = Pattern.compile("(?!20\\d{12}$)[0-9.]+(E\\+?\\d+)?");

    /** As seconds this is the year 5138, and as milliseconds 1973. The same holds for each finer unit. */
    private static final double NEXT_UNIT_FROM = 1e11;

    private static final int NANO_DIGITS = 9;

    private MessageTimes() {}

    /** Empty if the text is no possible time. The present decides about the hour that comes twice in autumn. */
    static Optional<Instant> parse(String written, ZoneId zone, Instant now) {
        String text = written.strip().toUpperCase(Locale.ROOT);
        try {
            if (COUNT.matcher(text).matches()) {
                return since1970(Types.number().parse(text));
            }
            Matcher parts = YEAR_FIRST.matcher(NAME_AFTER_OFFSET.matcher(text).replaceFirst("$1"));
            return Optional.of(
                    parts.matches()
                            ? yearFirst(parts, zone, now)
                            : DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
        } catch (DateTimeException | InvalidValueException impossible) {
            return Optional.empty();
        }
    }

    private static Optional<Instant> since1970(double count) {
        for (double eachSecond = 1; eachSecond <= 1e9; eachSecond *= 1000) {
            if (count / eachSecond < NEXT_UNIT_FROM) {
                return Optional.of(Instant.ofEpochMilli(Math.round(count / eachSecond * 1000)));
            }
        }
        return Optional.empty();
    }

    private static Instant yearFirst(Matcher parts, ZoneId zone, Instant now) {
        String fraction = Objects.toString(parts.group("fraction"), "") + "0".repeat(NANO_DIGITS);
        ZonedDateTime time = LocalDateTime.of(
                        number(parts, "year"),
                        number(parts, "month"),
                        number(parts, "day"),
                        number(parts, "hour"),
                        number(parts, "minute"),
                        number(parts, "second"),
                        Integer.parseInt(fraction.substring(0, NANO_DIGITS)))
                .atZone(Optional.ofNullable(parts.group("offset"))
                        .map(ZoneId::of)
                        .orElse(zone));
        Instant earlier = time.toInstant();
        Instant later = time.withLaterOffsetAtOverlap().toInstant();
        return Duration.between(earlier, now).compareTo(Duration.between(now, later)) > 0 ? later : earlier;
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(Objects.toString(parts.group(name), "0"));
    }
}
