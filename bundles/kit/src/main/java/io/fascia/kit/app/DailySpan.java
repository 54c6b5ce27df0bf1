package io.fascia.kit.app;

import io.fascia.kit.settings.ValueType;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some hours of each day: from one time of day, and up to another, over midhours if need be. */
public record DailySpan(LocalTime from, LocalTime until) {
    private static final String TIME = "([01]?[0-9]|2[0-4]):([0-5][0-9])";
    private static final Pattern SPAN = Pattern.compile(TIME + " *(?:-|\u2013|to) *" + TIME);

    public static final ValueType<DailySpan> TYPE = ValueType.of(
            "two different times of day such as 22:00-06:30",
            text -> Optional.of(SPAN.matcher(text))
                    .filter(Matcher::matches)
                    .map(span -> new DailySpan(time(span, 1), time(span, 3)))
                    .filter(hours -> !hours.from.equals(hours.until)));

    public boolean contains(LocalTime time) {
        boolean begun = !time.isBefore(from);
        boolean unfinished = time.isBefore(until);
        return from.isBefore(until) ? begun && unfinished : begun || unfinished;
    }

    private static LocalTime time(Matcher span, int group) {
        return LocalTime.of(Integer.parseInt(span.group(group)) % 24, Integer.parseInt(span.group(group + 1)));
    }
}
