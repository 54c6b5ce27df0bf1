package io.fascia.signal.sensors;

import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Polls one source and feeds its signal. Its steps never block: each read runs on a reader's thread. */
final class Sensor implements Behaviour<SensorKind.Settings> {
    private final Surroundings surroundings;
    private final Function<SensorInput, Executor> readers;
    private final PublishedSignals signals;
    private @Nullable SensorPoller polling;

    Sensor(Surroundings surroundings, Function<SensorInput, Executor> readers) {
        this.surroundings = surroundings;
        this.readers = readers;
        this.signals = new PublishedSignals(surroundings);
    }

    @Override
    public Outcome step(SensorKind.Settings settings) {
        if (polling == null || !polling.settings().equals(settings)) {
            String name = surroundings.id().name();
            signals.define(List.of(settings.signal(name)));
            if (settings.source().lines().isEmpty()) {
                surroundings.releaseLines();
            }
            polling = new SensorPoller(settings, surroundings, readers.apply(settings.source()), signals.get(name));
        }
        return polling.step();
    }

    @Override
    public void stop(Departure departure) {
        signals.handOver();
    }
}
