package io.fascia.recorder.trend;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.signal.Quality;
import io.fascia.kit.app.TimeSpan;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendChartTest {
    @ParameterizedTest
    @CsvSource({
        "7.2, 7.2",
        "0.12345678912, 0.123456789",
        "-1234.5678912, -1234.56789",
        "-1234559960000, -1.2346E+12",
        "-1.7976931348623157E308, -1.798E+308"
    })
    void theAxisIsLabelledHoweverLongTheValueIs(double value, String label) {
        var span = new TimeSpan(Instant.EPOCH, Instant.EPOCH.plusSeconds(60));
        var chart = new TrendChart(span, 80, ZoneOffset.UTC);
        var numbers = new RecordedSample.Numbers(value, value, value);
        chart.add(new RecordedSample(span.until(), Optional.of(numbers), Quality.GOOD, Optional.empty()));

        assertThat(chart.lines("flow").get(1)).startsWith("%11s│".formatted(label));
    }

    @Test
    void theLastValueOfADeadSignalDoesNotPassForItsPresentOne() {
        var span = new TimeSpan(Instant.EPOCH, Instant.EPOCH.plusSeconds(60));
        var chart = new TrendChart(span, 80, ZoneOffset.UTC);
        var numbers = new RecordedSample.Numbers(79, 79, 81);
        var good =
                new RecordedSample(span.since().plusSeconds(10), Optional.of(numbers), Quality.GOOD, Optional.empty());

        chart.add(good);
        chart.add(RecordedSample.gap(span.since().plusSeconds(20)));
        assertThat(chart.lines("level").get(0)).endsWith("last 79, then dead or not recorded");

        chart.add(good.at(span.until()));
        assertThat(chart.lines("level").get(0)).endsWith("last 79");
    }
}
