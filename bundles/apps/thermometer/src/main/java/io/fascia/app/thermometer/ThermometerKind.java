package io.fascia.app.thermometer;

import io.fascia.api.signal.Signal;
import io.fascia.kit.app.OneRowKind;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.TemperatureUnit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.thermometer-NAME.cfg}. */
@Component(service = Kind.class)
public final class ThermometerKind implements OneRowKind<ThermometerKind.Settings> {
    private static final Key<String> SIGNAL = Key.required(
            "signal",
            Types.name(),
            "The name of the signal, such as a sensor's. One without a unit counts as Celsius.");
    private static final Key<Optional<TemperatureUnit>> UNIT = Key.optional(
            "unit",
            new ValueType<>(
                    "C, F or K",
                    List.of("C", "F", "K"),
                    text -> TemperatureUnit.parse(text)
                            .orElseThrow(() -> InvalidValueException.expected("C, F or K", text))),
            "The unit to show; without it, C, or the signal's own if that is no temperature.");
    private static final Key<Boolean> UNIT_TEXT = Key.withDefault(
            "unit.text",
            Types.flag(),
            "yes",
            "Whether the unit follows the number as text, where it fits and the glass has no icon for it.");
    private static final Key<Integer> DECIMALS = Key.withDefault(
            "decimals", Types.whole(0, 6), "1", "The most decimals to show; fewer where they do not fit.");
    private static final Key<List<ThermometerView>> SHOW = Key.withDefault(
            "show",
            Types.list(Types.choice(ThermometerView.class), 8),
            "now",
            "What to show, in turn if there are several: now, min and max.");
    private static final Key<Duration> SHOW_FOR = Key.withDefault(
            "show.for",
            Types.duration(Duration.ofMillis(500), Duration.ofMinutes(10)),
            "3s",
            "How long each turn lasts.");
    private static final Key<Duration> EXTREMES_OVER = Key.withDefault(
            "extremes.over",
            Types.duration(Duration.ofSeconds(10), Duration.ofDays(366)),
            "1d",
            "How far back the minimum and the maximum look.");

    public ThermometerKind() {}

    record Settings(
            TextRow.Target target,
            Need signal,
            Optional<TemperatureUnit> unit,
            boolean unitAsText,
            int decimals,
            List<ThermometerView> views,
            Duration turn,
            Duration extremesOver) {}

    @Override
    public String name() {
        return "thermometer";
    }

    @Override
    public String summary() {
        return "A temperature, with its minimum and maximum, on one row of a display.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                TextRow.DISPLAY,
                SIGNAL,
                TextRow.ROW,
                TextRow.COLOUR,
                UNIT,
                UNIT_TEXT,
                DECIMALS,
                SHOW,
                SHOW_FOR,
                EXTREMES_OVER);
    }

    @Override
    public Settings read(Values values) {
        return new Settings(
                TextRow.Target.read(values),
                new Need(Signal.class, values.get(SIGNAL), values.place(SIGNAL)),
                values.get(UNIT),
                values.get(UNIT_TEXT),
                values.get(DECIMALS),
                values.get(SHOW),
                values.get(SHOW_FOR),
                values.get(EXTREMES_OVER));
    }

    @Override
    public TextRow.Target target(Settings settings) {
        return settings.target();
    }

    @Override
    public List<Need> needs(Settings settings) {
        return List.of(settings.target().need(), settings.signal());
    }
}
