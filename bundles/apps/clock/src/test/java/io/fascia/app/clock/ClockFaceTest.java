package io.fascia.app.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.RejectedException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockFaceTest {
    private static ClockFace face(String settings) throws RejectedException {
        List<Draft.Entry> entries = Stream.of(("display=front&" + settings).split("&"))
                .map(entry -> entry.split("=", 2))
                .map(entry -> new Draft.Entry(entry[0], entry[1], 1))
                .toList();
        return new ClockFace(new ClockKind().check(new Draft("clock.cfg", 1, entries, Path.of(""), file -> "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zone=Europe/Berlin                     | 2030-03-31T00:59:59Z | 8  | 01:59:59
            zone=Europe/Berlin                     | 2030-03-31T01:00:00Z | 8  | 03:00:00
            zone=europe/berlin                     | 2030-10-27T00:59:59Z | 8  | 02:59:59
            zone=Europe/Berlin                     | 2030-10-27T01:00:00Z | 8  | 02:00:00
            zone=Asia/Kathmandu                    | 2030-06-15T12:00:00Z | 7  | 17:45
            zone=-03:30&seconds=no                 | 2030-06-15T12:00:00Z | 20 | 08:30
            zone=UTC&hours=12                      | 2030-06-15T00:05:09Z | 11 | 12:05:09 AM
            zone=UTC&hours=12                      | 2030-06-15T13:05:09Z | 10 | 1:05 PM
            zone=UTC&hours=12                      | 2030-06-15T13:05:09Z | 7  | 1:05
            zone=UTC&format=EEEE H'h'&language=de  | 2030-06-15T13:05:09Z | 3  | Samstag 13h
            zone=UTC&date.every=1m                 | 2030-06-15T13:05:29Z | 10 | 13:05:29
            zone=UTC&date.every=1m                 | 2030-06-15T13:05:30Z | 10 | Sat 15 Jun
            zone=UTC&date.every=1m                 | 2030-06-15T13:05:32Z | 5  | 15.06
            zone=UTC&date.every=1m                 | 2030-06-15T13:05:33Z | 10 | 13:05:33
            zone=+14:00&date.every=1m&date.format=yyyy-MM-dd | 2030-12-31T13:05:30Z | 10 | 2031-01-01
            zone=UTC                               | 1970-01-01T00:00:30Z | 8  | --:--:--
            zone=UTC&date.every=1m                 | 2000-01-01T00:00:30Z | 5  | --:--
            """)
    void theFaceShowsTheFullestFormThatFitsAllDay(String settings, Instant now, int room, String shown)
            throws RejectedException {
        assertThat(face(settings).at(now, text -> text.length() <= room).text()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "22:00-6:30, 21:59:59, 100",
        "22:00-6:30, 22:00:00, 10",
        "22:00-6:30, 06:29:59, 10",
        "22:00-6:30, 06:30:00, 100",
        "01:00 to 05:00, 00:30:00, 100",
        "01:00 to 05:00, 03:00:00, 10",
        "20:00-24:00, 23:59:59, 10",
        "20:00-24:00, 00:00:00, 100"
    })
    void nightIsByTheClocksOwnZone(String night, String localTime, int brightness) throws RejectedException {
        Instant now = Instant.parse("2030-06-15T" + localTime + "+09:00");

        assertThat(face("zone=Asia/Tokyo&night.brightness=10%&night=" + night)
                        .at(now, text -> true)
                        .brightness())
                .isEqualTo(brightness);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            zone=Europe/Berlni        | did you mean Europe/Berlin?
            zone=new york             | did you mean America/New_York?
            zone=CEST+                | is not a time zone
            format=HH:MM              | minutes are mm
            format=dd.mm.yy           | the month is MM
            format=dd.MM.YYYY         | the year is yyyy
            format=DD.MM              | the day of the month is dd
            format=HH:mm:SS           | seconds are ss
            format=time HH:mm         | put plain words between single quotes
            format=ppH:pmm            | is not a pattern
            format=HH:mm&hours=12     | hours: cannot go with format
            date.format=dd.MM         | date.every: is missing
            date.every=3s             | leaves no room for the time
            date.every=4500ms         | a whole number of seconds
            night=22:00-22:00         | two different times of day
            night.brightness=5        | night: is missing
            language=xx               | a language such as en
            """)
    void aSlipIsRejectedWithItsCure(String settings, String message) {
        assertThatThrownBy(() -> face(settings))
                .isInstanceOf(RejectedException.class)
                .hasMessageContaining(message);
    }
}
