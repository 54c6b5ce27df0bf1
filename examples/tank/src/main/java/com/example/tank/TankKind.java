package com.example.tank;

import io.fascia.api.signal.Signal;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.tank-NAME.cfg}. */
@Component(service = Kind.class)
public final class TankKind implements Kind<TankKind.Settings> {
    private static final Key<String> SIGNAL = Key.required("signal", Types.name(), "The signal with the level.");
    private static final Key<Double> FULL = Key.required("full", Types.number(0.001, 1e9), "The level when full.");

    record Settings(TextRow.Target target, Need level, double full) {}

    @Override
    public String name() {
        return "tank";
    }

    @Override
    public String summary() {
        return "How full a tank is, in percent.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(TextRow.DISPLAY, TextRow.ROW, TextRow.COLOUR, SIGNAL, FULL);
    }

    @Override
    public Settings read(Values values) {
        var level = new Need(Signal.class, values.get(SIGNAL), values.place(SIGNAL));
        return new Settings(TextRow.Target.read(values), level, values.get(FULL));
    }

    @Override
    public List<Need> needs(Settings settings) {
        return List.of(settings.target().need(), settings.level());
    }
}
