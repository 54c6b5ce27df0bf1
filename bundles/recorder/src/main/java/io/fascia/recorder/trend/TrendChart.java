package io.fascia.recorder.trend;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.signal.Quality;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.signal.SignalFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws one signal for a terminal. Each column reaches from the lowest to the highest value of its time. */
final class TrendChart {
    private static final int HEIGHT = 10;
    private static final int AXIS = 11;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

    private final TimeSpan span;
    private final ZoneId zone;
    private final @Nullable RecordedSample[] columns;
    private final Deque<String> texts = new ArrayDeque<>();
    private Optional<String> lastText = Optional.empty();
    private int lastColumn = -1;
    private boolean adjoins;

    TrendChart(TimeSpan span, int terminalWidth, ZoneId zone) {
        this.span = span;
        this.zone = zone;
        this.columns = new RecordedSample[Math.max(40, Math.min(200, terminalWidth - AXIS - 2))];
    }

    int width() {
        return columns.length;
    }

    /** A sample covers the time since the last, unless that was a gap. */
    void add(RecordedSample sample) {
        double share = (double) Duration.between(span.since(), sample.time()).toMillis()
                / Duration.between(span.since(), span.until()).toMillis();
        int column = Math.max(0, Math.min(columns.length - 1, (int) Math.ceil(share * columns.length) - 1));
        RecordedSample before = lastColumn < 0 ? null : columns[lastColumn];
        for (int between = lastColumn + 1; adjoins && before != null && between < column; between++) {
            columns[between] = sample.quality() == Quality.GOOD ? held(before) : RecordedSample.gap(sample.time());
        }
        RecordedSample known = columns[column];
        columns[column] = known == null ? sample : known.then(sample);
        lastColumn = column;
        adjoins = sample.quality() == Quality.GOOD;
        if (sample.text().isPresent() && !sample.text().equals(lastText)) {
            texts.add(TIME.format(sample.time().atZone(zone)) + "  "
                    + sample.text().get());
            lastText = sample.text();
        }
        if (texts.size() > 2 * HEIGHT) {
            texts.remove();
        }
    }

    List<String> lines(String name) {
        Optional<RecordedSample.Numbers> all = Arrays.stream(columns)
                .filter(Objects::nonNull)
                .reduce(RecordedSample::then)
                .flatMap(RecordedSample::values);
        if (all.isEmpty()) {
            return Stream.concat(
                            Stream.of(name
                                    + (texts.isEmpty()
                                            ? ": no good value was recorded in this time"
                                            : ": its last texts")),
                            texts.stream())
                    .toList();
        }
        RecordedSample.Numbers range = all.get();
        List<String> lines = new ArrayList<>(List.of(name + ": lowest " + SignalFormat.number(range.min())
                + ", highest " + SignalFormat.number(range.max()) + ", last " + SignalFormat.number(range.last())
                + (endsWithNoValue() ? ", then dead or not recorded" : "")));
        for (int row = range.min() == range.max() ? 0 : HEIGHT - 1; row >= 0; row--) {
            String label = row == 0 ? axisLabel(range.min()) : row == HEIGHT - 1 ? axisLabel(range.max()) : "";
            var line = new StringBuilder(String.format(Locale.ROOT, "%" + AXIS + "s│", label));
            for (RecordedSample column : columns) {
                line.append(reaches(column, row, range) ? '█' : ' ');
            }
            lines.add(line.toString().stripTrailing());
        }
        String axis = Arrays.stream(columns)
                .map(column -> column != null && column.quality() == Quality.GOOD ? "─" : "x")
                .collect(Collectors.joining());
        String start = TIME.format(span.since().atZone(zone));
        lines.add(" ".repeat(AXIS) + "└" + axis);
        lines.add(" ".repeat(AXIS + 1)
                + start
                + " ".repeat(columns.length - 2 * start.length())
                + TIME.format(span.until().atZone(zone)));
        if (axis.contains("x")) {
            lines.add(" ".repeat(AXIS + 1) + "x: the value was dead, or was not recorded");
        }
        return lines;
    }

    private boolean endsWithNoValue() {
        RecordedSample last = columns[lastColumn];
        return last != null && last.values().isEmpty();
    }

    /** Rounded to the digits for which the axis has room. The heading has them all. */
    private static String axisLabel(double value) {
        String label = SignalFormat.number(value);
        for (int digits = AXIS; label.length() > AXIS; digits--) {
            label = BigDecimal.valueOf(value)
                    .round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString();
        }
        return label;
    }

    private static RecordedSample held(RecordedSample sample) {
        return new RecordedSample(
                sample.time(),
                sample.values().map(values -> new RecordedSample.Numbers(values.last(), values.last(), values.last())),
                Quality.GOOD,
                sample.text());
    }

    private static boolean reaches(@Nullable RecordedSample column, int row, RecordedSample.Numbers range) {
        return column != null
                && column.values()
                        .filter(values -> rowOf(values.min(), range) <= row && row <= rowOf(values.max(), range))
                        .isPresent();
    }

    private static long rowOf(double value, RecordedSample.Numbers range) {
        return range.min() == range.max()
                ? 0
                : Math.round((value / 2 - range.min() / 2) / (range.max() / 2 - range.min() / 2) * (HEIGHT - 1));
    }
}
