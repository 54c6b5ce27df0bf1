package io.fascia.kit.app;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The settings of components that show the time of day, or act on it. */
public final class CalendarTypes {
    /** A controller without a battery starts in 1970, in 2000, or on the day that its system was built. */
    private static final Instant EARLIEST = Instant.parse("2025-01-01T00:00:00Z");

    private static final int LONGEST_PATTERN = 40;
    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2030, 9, 25, 22, 0, 0, 0, ZoneOffset.UTC);
    private static final Pattern QUOTED = Pattern.compile("'[^']*'");

    /** Patterns that are valid, look right most of the time, and are not what was meant. */
    private static final List<Slip> SLIPS = List.of(
            new Slip("[Hh][:.]?M", "has the month after the hour; minutes are mm"),
            new Slip("[dyu][-./]m|m[-./][dyu]", "has minutes in a date; the month is MM"),
            new Slip("^[^w]*Y[^w]*$", "has the week-based year, which is wrong around New Year; the year is yyyy"),
            new Slip("D.*M|M.*D", "has the day of the year beside the month; the day of the month is dd"),
            new Slip("[SnNA]", "has fractions of a second, which are not shown; seconds are ss, and AM or PM is a"));

    public static final ValueType<ZoneId> ZONE =
            new ValueType<>("a time zone such as Europe/Berlin or UTC", List.of(), CalendarTypes::zone);

    /** A pattern for {@link DateTimeFormatter}. */
    public static final ValueType<String> PATTERN =
            new ValueType<>("a date and time pattern such as HH:mm", List.of(), CalendarTypes::pattern);

    public static final Key<Optional<ZoneId>> ZONE_KEY =
            Key.optional("zone", ZONE, "The time zone; without it, the system's when the runtime started.");

    private CalendarTypes() {}

    private record Slip(String regex, String message) {}

    /** The value of {@link #ZONE_KEY}, or the system's zone. */
    public static ZoneId readZone(Values values) {
        return values.get(ZONE_KEY).orElseGet(ZoneId::systemDefault);
    }

    /** Why the time must not be shown, if the system's clock has clearly not been set. */
    public static Optional<String> problemWith(Instant now) {
        return now.isBefore(EARLIEST)
                ? Optional.of("the system's time is not set (its year is "
                        + now.atZone(ZoneOffset.UTC).getYear() + "); set it, or let NTP or a real-time clock do so")
                : Optional.empty();
    }

    private static ZoneId zone(String text) throws InvalidValueException {
        Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
        try {
            return ZoneId.of(
                    known.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text));
        } catch (DateTimeException unknown) {
            String city = "/" + text.replace(' ', '_').toLowerCase(Locale.ROOT);
            String remedy = known.stream()
                    .filter(zone -> zone.toLowerCase(Locale.ROOT).endsWith(city))
                    .findFirst()
                    .or(() -> Wording.nearest(text, known))
                    .map(zone -> "did you mean " + zone + "?")
                    .orElse("use a region and city such as Europe/Berlin, or UTC");
            throw new InvalidValueException(Wording.quote(text) + " is not a time zone; " + remedy);
        }
    }

    private static String pattern(String text) throws InvalidValueException {
        Types.text(LONGEST_PATTERN).parse(text);
        try {
            DateTimeFormatter.ofPattern(text, Locale.ROOT).formatTo(SAMPLE, new StringBuilder());
        } catch (IllegalArgumentException | DateTimeException wrong) {
            throw new InvalidValueException(Wording.quote(text) + " is not a pattern such as HH:mm ("
                    + wrong.getMessage() + "); put plain words between single quotes");
        }
        String fields = QUOTED.matcher(text).replaceAll(" ");
        for (Slip slip : SLIPS) {
            if (Pattern.compile(slip.regex()).matcher(fields).find()) {
                throw new InvalidValueException(Wording.quote(text) + " " + slip.message());
            }
        }
        return text;
    }
}
