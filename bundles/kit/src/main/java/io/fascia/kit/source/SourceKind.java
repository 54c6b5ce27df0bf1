package io.fascia.kit.source;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Signal;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.signal.SignalDefinition;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind that publishes signals. {@code fascia check} learns their names and descriptions from the settings alone. */
@ConsumerType
public interface SourceKind<S> extends Kind<S> {
    List<SignalDefinition> signals(ComponentId id, S settings);

    @Override
    default List<Offer> offers(ComponentId id, S settings) {
        return signals(id, settings).stream()
                .map(signal -> new Offer(Signal.class, signal.name()))
                .toList();
    }

    @Override
    default List<Declaration> declarations(ComponentId id, S settings) {
        return signals(id, settings).stream()
                .map(signal -> new Declaration(signal.name(), signal.settings().description()))
                .toList();
    }
}
