package io.fascia.app.clock;

import io.fascia.api.display.Text;
import io.fascia.kit.app.CalendarTypes;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a clock shows at any instant. */
final class ClockFace {
    /** Two digits in the hour on either clock, so that the form does not change in the course of the day. */
    private static final LocalTime WIDEST = LocalTime.of(22, 0);

    private static final int HALF_A_SECOND_IN_NANOS = 500_000_000;

    private final ClockKind.Settings settings;
    private final List<DateTimeFormatter> times;
    private final List<DateTimeFormatter> dates;

    ClockFace(ClockKind.Settings settings) {
        this.settings = settings;
        this.times = formatters(settings.timePatterns(), settings.language());
        this.dates = formatters(settings.datePatterns(), settings.language());
    }

    ClockKind.Settings settings() {
        return settings;
    }

    /** The predicate tells whether a text fits the display's row. */
    Text at(Instant instant, Predicate<String> fits) {
        ZonedDateTime now = instant.atZone(settings.zone());
        if (CalendarTypes.problemWith(instant).isPresent()) {
            return text(choose(times, form -> hasRoom(dashes(form, now), fits), form -> dashes(form, now)));
        }
        LocalTime time = now.toLocalTime();
        boolean dateTurn =
                settings.dateTurn().filter(turn -> turn.contains(time)).isPresent();
        String shown = dateTurn
                ? choose(dates, form -> fits.test(form.format(now)), form -> form.format(now))
                : choose(
                        times,
                        form -> hasRoom(form.format(now.with(WIDEST)), fits) && hasRoom(form.format(now), fits),
                        form -> form.format(now));
        boolean dark = settings.blink() && shown.contains(":") && now.getNano() >= HALF_A_SECOND_IN_NANOS;
        boolean night = settings.night().filter(hours -> hours.contains(time)).isPresent();
        return text(shown).withColonsLit(!dark).withBrightness(night ? settings.nightBrightness() : 100);
    }

    /** A glass without colons shows points or dashes in their place, and blinks those. */
    private static boolean hasRoom(String text, Predicate<String> fits) {
        return Stream.of(text, text.replace(':', '.'), text.replace(':', '-')).anyMatch(fits);
    }

    /** The last form is the shortest, and has to do if none is suitable. */
    private static String choose(
            List<DateTimeFormatter> forms,
            Predicate<DateTimeFormatter> suitable,
            Function<DateTimeFormatter, String> print) {
        int last = forms.size() - 1;
        return print.apply(
                forms.subList(0, last).stream().filter(suitable).findFirst().orElse(forms.get(last)));
    }

    private static String dashes(DateTimeFormatter form, ZonedDateTime now) {
        return form.format(now.with(WIDEST)).replaceAll("[\\p{L}\\p{N}]", "-");
    }

    private Text text(String shown) {
        return settings.target().text(shown.substring(0, Math.min(shown.length(), Text.MAX_LENGTH)), Text.Align.CENTRE);
    }

    private static List<DateTimeFormatter> formatters(List<String> patterns, Locale language) {
        return patterns.stream()
                .map(pattern -> DateTimeFormatter.ofPattern(pattern, language))
                .toList();
    }
}
