package io.fascia.scenario.engine;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.WriteResult;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** A writable signal that tells of each value that it has taken. */
record WriteNotingSignal(Signal signal, Consumer<Double> written) implements Signal {
    @Override
    public CompletionStage<WriteResult> write(double value) {
        return signal.write(value).thenApply(result -> {
            if (result.isDone()) {
                written.accept(value);
            }
            return result;
        });
    }

    @Override
    public String name() {
        return signal.name();
    }

    @Override
    public Reading read() {
        return signal.read();
    }

    @Override
    public Observation observe() {
        return signal.observe();
    }

    @Override
    public SignalDescription description() {
        return signal.description();
    }

    @Override
    public Subscription onChange(Runnable listener) {
        return signal.onChange(listener);
    }

    @Override
    public boolean isLocal() {
        return signal.isLocal();
    }
}
