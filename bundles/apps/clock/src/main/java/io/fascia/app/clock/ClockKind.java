package io.fascia.app.clock;

import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.app.DailySpan;
import io.fascia.kit.app.OneRowKind;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.clock-NAME.cfg}. */
@Component(service = Kind.class)
public final class ClockKind implements OneRowKind<ClockKind.Settings> {
    private static final List<String> DATE_PATTERNS = List.of("EEE d MMM", "d MMM", "dd.MM", "dd-MM", "ddMM");

    private static final Key<Optional<String>> FORMAT = Key.optional(
            "format",
            CalendarTypes.PATTERN,
            "A DateTimeFormatter pattern; without it, the fullest form of the time that fits.");
    private static final Key<Integer> HOURS = Key.withDefault(
            "hours",
            Types.choice(List.of(12, 24), String::valueOf),
            "24",
            "A 12-hour or a 24-hour clock. Not with format.");
    private static final Key<Boolean> SECONDS =
            Key.withDefault("seconds", Types.flag(), "yes", "Whether to show seconds where they fit. Not with format.");
    private static final Key<Boolean> BLINK =
            Key.withDefault("blink", Types.flag(), "no", "Whether colons go dark for the second half of each second.");
    private static final Key<Optional<Duration>> DATE_EVERY = Key.optional(
            "date.every",
            ClockTypes.wholeSeconds(Duration.ofSeconds(2), Duration.ofHours(1)),
            "How often the date takes the place of the time; without it, never.");
    private static final Key<Duration> DATE_FOR = Key.withDefault(
            "date.for",
            ClockTypes.wholeSeconds(Duration.ofSeconds(1), Duration.ofMinutes(1)),
            "3s",
            "How long the date stays.");
    private static final Key<Optional<String>> DATE_FORMAT = Key.optional(
            "date.format",
            CalendarTypes.PATTERN,
            "The date's pattern; without it, the fullest form that fits, the day before the month.");
    private static final Key<Locale> LANGUAGE =
            Key.withDefault("language", ClockTypes.LANGUAGE, "en", "The language of the names of days and months.");
    private static final Key<Optional<DailySpan>> NIGHT =
            Key.optional("night", DailySpan.TYPE, "When the clock is dimmed, such as 22:00-06:30; without it, never.");
    private static final Key<Integer> NIGHT_BRIGHTNESS = Key.withDefault(
            "night.brightness",
            Types.percent(1),
            "25%",
            "The share of the display's own brightness that is left at night.");

    public ClockKind() {}

    /** Each list of patterns has the best first. */
    record Settings(
            TextRow.Target target,
            ZoneId zone,
            List<String> timePatterns,
            boolean blink,
            Optional<DateTurn> dateTurn,
            List<String> datePatterns,
            Locale language,
            Optional<DailySpan> night,
            int nightBrightness) {}

    @Override
    public String name() {
        return "clock";
    }

    @Override
    public String summary() {
        return "The time, and now and then the date, on one row of a display.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                TextRow.DISPLAY,
                TextRow.ROW,
                TextRow.COLOUR,
                CalendarTypes.ZONE_KEY,
                FORMAT,
                HOURS,
                SECONDS,
                BLINK,
                DATE_EVERY,
                DATE_FOR,
                DATE_FORMAT,
                LANGUAGE,
                NIGHT,
                NIGHT_BRIGHTNESS);
    }

    @Override
    public Settings read(Values values) {
        checkCombinations(values);
        return new Settings(
                TextRow.Target.read(values),
                CalendarTypes.readZone(values),
                values.get(FORMAT).map(List::of).orElseGet(() -> timePatterns(values.get(HOURS), values.get(SECONDS))),
                values.get(BLINK),
                values.get(DATE_EVERY).map(every -> new DateTurn(every, values.get(DATE_FOR))),
                values.get(DATE_FORMAT).map(List::of).orElse(DATE_PATTERNS),
                values.get(LANGUAGE),
                values.get(NIGHT),
                values.get(NIGHT_BRIGHTNESS));
    }

    @Override
    public TextRow.Target target(Settings settings) {
        return settings.target();
    }

    @Override
    public List<Need> needs(Settings settings) {
        return List.of(settings.target().need());
    }

    private static List<String> timePatterns(int hours, boolean seconds) {
        return (hours == 12 ? Stream.of("h:mm:ss a", "h:mm a", "h:mm:ss", "h:mm") : Stream.of("HH:mm:ss", "HH:mm"))
                .filter(pattern -> seconds || !pattern.contains("ss"))
                .toList();
    }

    private static void checkCombinations(Values values) {
        Stream.of(HOURS, SECONDS)
                .filter(key -> values.has(key) && values.has(FORMAT))
                .forEach(key ->
                        values.reject(key, "cannot go with format, which decides that itself; remove one of the two"));
        if (values.has(DATE_FOR) || values.has(DATE_FORMAT)) {
            requireWith(values, DATE_EVERY, "say how often the date is shown, such as 30s");
        }
        if (values.has(NIGHT_BRIGHTNESS)) {
            requireWith(values, NIGHT, "say when the clock is dimmed, such as 22:00-06:30");
        }
        Duration lasting = values.get(DATE_FOR);
        if (values.get(DATE_EVERY)
                .filter(every -> every.compareTo(lasting) <= 0)
                .isPresent()) {
            values.reject(
                    DATE_EVERY,
                    "leaves no room for the time; make it longer than date.for, which is " + Durations.format(lasting));
        }
    }

    private static void requireWith(Values values, Key<?> key, String remedy) {
        if (!values.has(key)) {
            values.reject(key, "is missing; " + remedy);
        }
    }
}
