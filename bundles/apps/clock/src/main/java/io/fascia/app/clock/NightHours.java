package io.fascia.app.clock;

import io.fascia.kit.settings.ValueType;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hours in which the clock is dimmed: from one time of day, and up to another, over midnight if need be. */
record NightHours(LocalTime from, LocalTime until) {
    private static final String TIME = "([01]?[0-9]|2[0-4]):([0-5][0-9])";
    private static final Pattern SPAN = Pattern.compile(TIME + " *(?:-|\u2013|to) *" + TIME);

    static final ValueType<NightHours> TYPE = ValueType.of(
            "two different times of day such as 22:00-06:30",
            text -> Optional.of(SPAN.matcher(text))
                    .filter(Matcher::matches)
                    .map(span -> new NightHours(time(span, 1), time(span, 3)))
                    .filter(night -> !night.from.equals(night.until)));

    boolean contains(LocalTime time) {
        boolean begun = !time.isBefore(from);
        boolean unfinished = time.isBefore(until);
        return from.isBefore(until) ? begun && unfinished : begun || unfinished;
    }

    private static LocalTime time(Matcher span, int group) {
        return LocalTime.of(Integer.parseInt(span.group(group)) % 24, Integer.parseInt(span.group(group + 1)));
    }
}
