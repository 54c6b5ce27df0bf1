package io.fascia.kit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.kit.settings.InvalidValueException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSpanTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2030-06-15T08:00+02:00[Europe/Berlin]");

    @ParameterizedTest
    @CsvSource({
        "8h, 2030-06-14T22:00:00Z",
        "6:30, 2030-06-15T04:30:00Z",
        "22:00, 2030-06-14T20:00:00Z",
        "2030-06-15, 2030-06-14T22:00:00Z",
        "2030-01-15 06:30, 2030-01-15T05:30:00Z",
        "2030-06-15T05:00:01Z, 2030-06-15T05:00:01Z"
    })
    void eachFormIsReadInTheLocalZone(String text, Instant expected) throws InvalidValueException {
        assertThat(since(text)).isEqualTo(new TimeSpan(expected, NOW.toInstant()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "25:00", "2030-02-30", "15.06.2030", "2030-06-16"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> since(text)).hasMessageStartingWith("since");
    }

    private static TimeSpan since(String text) throws InvalidValueException {
        return TimeSpan.parse(Optional.of(text), Optional.empty(), Duration.ZERO, NOW);
    }
}
