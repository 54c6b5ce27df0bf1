package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.kit.signal.DeadInput;
import java.util.Optional;
import java.util.function.Function;

/** Where the trouble of a signal that is not good begins: in itself, or in an input of its formula. */
record Cause(String signal, ComponentId source) {
    /** Stands for the source of the signals that no component has ever provided. */
    static final ComponentId NO_SOURCE = new ComponentId("signals", "signals");

    static Cause of(WatchedSignal dead, Function<String, Optional<ComponentId>> sources) {
        Optional<String> input = DeadInput.causeIn(dead.observation.reason());
        if (input.isPresent()) {
            return new Cause(input.get(), sources.apply(input.get()).orElse(NO_SOURCE));
        }
        // A signal that a bundle has published by itself shares its source with no other.
        return new Cause(
                dead.name,
                dead.source.orElseGet(() -> dead.provided ? new ComponentId("signal", dead.name) : NO_SOURCE));
    }
}
