package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.backlog.SignalChange;
import java.time.Instant;
import java.util.Optional;

/** A signal of the list, as it was after the last of its changes that has been judged. */
final class WatchedSignal {
    final String name;
    Observation observation;
    Optional<ComponentId> source = Optional.empty();

    /** Whether any change has come yet. */
    boolean known;

    boolean provided;

    /** Whether its present service has given a good value. One that has not may only be starting. */
    boolean hasBeenGood;

    /** Since when it has not been good, if it is not. */
    long badSince;

    WatchedSignal(String name) {
        this.name = name;
        this.observation = absent();
    }

    void accept(SignalChange change) {
        badSince = known && !observation.isGood() ? badSince : change.nanos();
        known = true;
        provided = change.observation().isPresent();
        observation = change.observation().orElseGet(WatchedSignal::absent);
        source = change.source();
        hasBeenGood = provided && (hasBeenGood || observation.isGood());
    }

    private static Observation absent() {
        return Observation.of(
                Reading.bad("", Instant.EPOCH, "no component provides the signal"), SignalDescription.PLAIN);
    }
}
