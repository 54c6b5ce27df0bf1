package io.fascia.scenario.engine;

import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.signal.InvalidCodes;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.signal.Scaling;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.source.SourceKind;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A signal that is set from outside, in place of its source. It starts bad, and its value does not age. */
public final class SetSignal {
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final LiveSignal signal;

    private SetSignal(LiveSignal signal) {
        this.signal = signal;
        signal.bad("it has not been set");
        // As from a device that takes the value, and is then read again.
        signal.acceptLocalWrites(value -> {
            set(value);
            return CompletableFuture.completedStage(WriteResult.DONE);
        });
    }

    /** A behaviour that only publishes the component's signals, and adds them to the map. */
    static <S> Behaviour<S> inPlaceOf(
            ConfiguredComponent<S> source, Surroundings surroundings, Map<String, SetSignal> all) {
        var signals = new PublishedSignals(surroundings);
        signals.define(definitions(source), signal -> all.put(signal.name(), new SetSignal(signal)));
        return settings -> Outcome.ok();
    }

    /** The value is in the signal's unit. Outside its {@code min} and {@code max} it is bad, as a source's would be. */
    public void set(double value) {
        signal.raw(value, FOR_EVER);
    }

    public void set(String text) {
        signal.text(text, FOR_EVER);
    }

    public void setBad(String reason) {
        signal.bad(reason);
    }

    public SignalDescription description() {
        return signal.description();
    }

    private static <S> List<SignalDefinition> definitions(ConfiguredComponent<S> source) {
        if (source.kind() instanceof SourceKind<S> kind) {
            return kind.signals(source.id(), source.settings()).stream()
                    .map(signal -> new SignalDefinition(signal.name(), unscaled(signal.settings())))
                    .toList();
        }
        return source.offers().stream()
                .filter(offer -> Signal.class.isAssignableFrom(offer.capability()))
                .map(offer -> new SignalDefinition(offer.name(), SignalSettings.PLAIN))
                .toList();
    }

    private static SignalSettings unscaled(SignalSettings declared) {
        return new SignalSettings(
                Scaling.NONE,
                declared.unit(),
                declared.believable(),
                InvalidCodes.NONE,
                declared.description(),
                declared.writesOnlyStates());
    }
}
