package io.fascia.driver.dm632c.internal;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A channel or a run of them, written {@code 3} or {@code 4-7}. */
record ChannelRange(int first, int last) {
    private static final Pattern RUN = Pattern.compile("([0-9]{1,4})(?: ?- ?([0-9]{1,4}))?");

    static final ValueType<ChannelRange> TYPE = ValueType.of(
            "a channel such as 3, or a rising run such as 4-7",
            text -> Optional.of(RUN.matcher(text))
                    .filter(Matcher::matches)
                    .map(run -> new ChannelRange(
                            Integer.parseInt(run.group(1)),
                            Integer.parseInt(Objects.requireNonNullElse(run.group(2), run.group(1)))))
                    .filter(run -> run.first() <= run.last()));

    IntStream stream() {
        return IntStream.rangeClosed(first, last);
    }

    /** A share of the light for some channels, written {@code 4-7:80%}. */
    record Correction(ChannelRange channels, int percent) {
        private static final String EXPECTED = "channels and a percentage, such as 3:80% or 4-7:65%";

        static final ValueType<Correction> TYPE = new ValueType<>(EXPECTED, List.of(), text -> {
            String[] parts = text.split("[:=]", -1);
            if (parts.length != 2) {
                throw InvalidValueException.expected(EXPECTED, text);
            }
            return new Correction(
                    ChannelRange.TYPE.parse(parts[0].strip()), Types.percent(1).parse(parts[1].strip()));
        });
    }
}
