package io.fascia.recorder.database;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.fascia.api.history.RecordedSample;
import io.fascia.api.signal.Quality;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The samples in one row. They are JSON, so that SQLite's own functions can read them: {@code [seconds, last, low, high,
 * quality, text]}, with the usual values left off the end. With a scale, {@code last} is the value times that scale, and
 * the two others are distances from it; that is a third shorter. With a scale of 0, all three are the values.
 *
 * @param every the length of an interval
 */
record Chunk(Duration every, List<RecordedSample> samples) {
    private static final int MOST_DECIMALS = 9;
    private static final double LARGEST_EXACT = 0x1p51;

    /** Adds later samples. One with the time of an earlier one is joined to it. */
    Chunk with(Chunk more) {
        Map<Instant, RecordedSample> byTime = new TreeMap<>();
        Stream.concat(samples.stream(), more.samples.stream())
                .forEach(sample -> byTime.merge(sample.time(), sample, RecordedSample::then));
        return new Chunk(every.compareTo(more.every) > 0 ? every : more.every, List.copyOf(byTime.values()));
    }

    /** Sets the parameters 2 to 4 of a statement. */
    void write(PreparedStatement row, long minute) throws SQLException {
        long scale = scale();
        row.setLong(2, every.toSeconds());
        row.setLong(3, scale);
        row.setString(
                4,
                samples.stream()
                        .map(sample -> encode(sample, minute, scale))
                        .collect(Collectors.joining(",", "[", "]")));
    }

    /** Reads the columns id, every, scale and samples. */
    static Chunk read(ResultSet row) throws SQLException {
        long start = Schema.minuteOfRow(row.getLong(1)) * Schema.MINUTE_MILLIS;
        long scale = row.getLong(3);
        List<RecordedSample> samples = new ArrayList<>();
        try (var json = new JsonReader(new StringReader(row.getString(4)))) {
            json.beginArray();
            while (json.hasNext()) {
                samples.add(decode(json, start, scale));
            }
        } catch (IOException | RuntimeException damaged) {
            // A row that the disk has garbled is a gap, and must not hide the rest of the month.
            samples.clear();
        }
        return new Chunk(Duration.ofSeconds(row.getLong(2)), samples);
    }

    /** The smallest power of ten that makes every value a whole number from which it comes back exactly. */
    private long scale() {
        double[] numbers = samples.stream()
                .flatMap(sample -> sample.values().stream())
                .flatMap(values -> Stream.of(values.last(), values.min(), values.max()))
                .mapToDouble(Double::doubleValue)
                .toArray();
        return IntStream.rangeClosed(0, MOST_DECIMALS)
                .mapToLong(decimals -> (long) Math.pow(10, decimals))
                .filter(scale -> Arrays.stream(numbers)
                        .allMatch(number -> Math.abs(number * scale) < LARGEST_EXACT
                                && Math.rint(number * scale) / scale == number))
                .findFirst()
                .orElse(0);
    }

    private static String encode(RecordedSample sample, long minute, long scale) {
        long millis = sample.time().toEpochMilli() - minute * Schema.MINUTE_MILLIS;
        List<String> fields = new ArrayList<>(
                List.of(BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString()));
        fields.addAll(sample.values().map(values -> encode(values, scale)).orElse(List.of("null", "null", "null")));
        fields.add(sample.quality() == Quality.GOOD ? "null" : sample.quality() == Quality.STALE ? "1" : "2");
        fields.add(sample.text().map(text -> new JsonPrimitive(text).toString()).orElse("null"));
        while (fields.get(fields.size() - 1).equals("null")) {
            fields.remove(fields.size() - 1);
        }
        return "[" + String.join(",", fields) + "]";
    }

    private static List<String> encode(RecordedSample.Numbers values, long scale) {
        long last = Math.round(values.last() * scale);
        List<String> all = scale == 0
                ? Stream.of(values.last(), values.min(), values.max())
                        .map(String::valueOf)
                        .toList()
                : Stream.of(last, last - Math.round(values.min() * scale), Math.round(values.max() * scale) - last)
                        .map(String::valueOf)
                        .toList();
        return values.min() == values.max() ? List.of(all.get(0), "null", "null") : all;
    }

    private static RecordedSample decode(JsonReader json, long start, long scale) throws IOException {
        json.beginArray();
        Instant time = Instant.ofEpochMilli(start + Math.round(json.nextDouble() * 1000));
        double last = number(json, Double.NaN);
        double low = number(json, scale == 0 ? last : 0);
        double high = number(json, scale == 0 ? last : 0);
        Quality quality = List.of(Quality.GOOD, Quality.STALE, Quality.BAD).get((int) number(json, 0));
        Optional<String> text = json.hasNext() ? Optional.of(json.nextString()) : Optional.empty();
        json.endArray();
        var values = scale == 0
                ? new RecordedSample.Numbers(last, low, high)
                : new RecordedSample.Numbers(last / scale, (last - low) / scale, (last + high) / scale);
        return new RecordedSample(time, Double.isNaN(last) ? Optional.empty() : Optional.of(values), quality, text);
    }

    private static double number(JsonReader json, double usual) throws IOException {
        if (json.peek() == JsonToken.NUMBER) {
            return json.nextDouble();
        }
        if (json.hasNext()) {
            json.nextNull();
        }
        return usual;
    }
}
