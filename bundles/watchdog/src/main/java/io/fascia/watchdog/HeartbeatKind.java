package io.fascia.watchdog;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Optional;

/** The bus's settings under another name, which gives the heartbeat a status of its own. No file is of this kind. */
final class HeartbeatKind implements Kind<BusKind.Settings> {
    static final String NAME = "heartbeat";

    private final BusKind bus = new BusKind();

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "A pin that toggles while the panel is truthful.";
    }

    @Override
    public boolean isSingle() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return bus.keys();
    }

    @Override
    public BusKind.Settings read(Values values) {
        return bus.read(values);
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, BusKind.Settings settings) {
        return bus.wiring(id, settings);
    }
}
