package io.fascia.recorder;

import io.fascia.api.history.SignalHistory;
import io.fascia.api.signal.Signal;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.recorder.cfg}. */
@Component(service = Kind.class)
public final class RecorderKind implements Kind<RecorderKind.Settings> {
    private static final Pattern SIZE = Pattern.compile("(?i)([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?([MG])B");
    private static final long SMALLEST_SIZE = 2_000_000;
    private static final int BYTES_FOR_A_SAMPLE = 160;

    private static final Key<List<String>> SIGNALS = Key.withDefault(
            "signals", Types.list(Types.name(), 1000), "*", "The signals to record; a * stands for any characters.");
    private static final Key<Duration> EVERY = Key.withDefault(
            "every",
            Types.duration(Duration.ofSeconds(1), Duration.ofHours(1)),
            "10s",
            "The length of an interval, in whole seconds.");
    private static final Key<Duration> KEEP = Key.withDefault(
            "keep", Types.duration(Duration.ofHours(1), Duration.ofDays(3660)), "30d", "How long samples are kept.");
    private static final Key<Long> MAX_SIZE = Key.withDefault(
            "max.size",
            ValueType.of("a size from 2MB, such as 500MB or 2GB", RecorderKind::parseSize),
            "500MB",
            "The largest size of the file; the oldest samples make room.");

    public RecorderKind() {}

    record Settings(List<String> signals, Place signalsPlace, Duration every, Duration keep, long mostBytes) {
        List<String> exactNames() {
            return signals.stream().filter(name -> !name.contains("*")).toList();
        }

        boolean matches(String name) {
            return signals.stream()
                    .anyMatch(pattern -> pattern.contains("*") && matches(pattern.split("\\*", -1), name));
        }

        private static boolean matches(String[] parts, String name) {
            int at = name.startsWith(parts[0]) ? parts[0].length() : -1;
            for (int part = 1; part < parts.length - 1 && at >= 0; part++) {
                int found = name.indexOf(parts[part], at);
                at = found < 0 ? -1 : found + parts[part].length();
            }
            return at >= 0 && name.substring(at).endsWith(parts[parts.length - 1]);
        }
    }

    @Override
    public String name() {
        return SignalHistory.NAME;
    }

    @Override
    public String summary() {
        return "The history of signals, in an SQLite file.";
    }

    @Override
    public boolean isSingle() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(SIGNALS, EVERY, KEEP, MAX_SIZE);
    }

    @Override
    public Settings read(Values values) {
        if (values.get(EVERY).toMillisPart() != 0) {
            values.reject(EVERY, "must be a whole number of seconds");
        }
        return new Settings(
                values.get(SIGNALS), values.place(SIGNALS), values.get(EVERY), values.get(KEEP), values.get(MAX_SIZE));
    }

    @Override
    public List<Need> needs(Settings settings) {
        return settings.exactNames().stream()
                .map(name -> new Need(Signal.class, name, settings.signalsPlace()))
                .toList();
    }

    @Override
    public long memory(Settings settings) {
        return (long) BYTES_FOR_A_SAMPLE * (DiskQueue.MOST_SAMPLES + SignalRecorder.LARGEST_BATCH);
    }

    private static Optional<Long> parseSize(String text) {
        return Optional.of(SIZE.matcher(text))
                .filter(Matcher::matches)
                .map(size -> new BigDecimal(size.group(1))
                        .movePointRight(size.group(2).equalsIgnoreCase("M") ? 6 : 9)
                        .longValue())
                .filter(bytes -> bytes >= SMALLEST_SIZE);
    }
}
