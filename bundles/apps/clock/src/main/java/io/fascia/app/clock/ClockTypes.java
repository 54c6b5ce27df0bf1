package io.fascia.app.clock;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The types of value that only a clock's settings have. */
final class ClockTypes {
    static final ValueType<Locale> LANGUAGE = ValueType.of(
            "a language such as en, de or pt-BR",
            text -> Optional.of(text.replace('_', '-'))
                    .filter(tag -> tag.matches("[A-Za-z]{2}(-[A-Za-z0-9]{2,8}){0,2}"))
                    .map(Locale::forLanguageTag)
                    .filter(locale -> List.of(Locale.getISOLanguages()).contains(locale.getLanguage())));

    private ClockTypes() {}

    static ValueType<Duration> wholeSeconds(Duration min, Duration max) {
        return Types.duration(min, max).map(duration -> {
            if (duration.toMillisPart() != 0) {
                throw InvalidValueException.expected("a whole number of seconds", Durations.format(duration));
            }
            return duration;
        });
    }
}
