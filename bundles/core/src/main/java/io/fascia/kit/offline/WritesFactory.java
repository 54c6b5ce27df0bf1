package io.fascia.kit.offline;

import io.fascia.api.signal.SignalWrites;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Supervisor;
import org.osgi.annotation.versioning.ProviderType;

/** Makes the one way to write a signal, with its limits and its pulses. */
@ProviderType
public interface WritesFactory {
    /** The result writes only to {@linkplain io.fascia.api.signal.Signal#isLocal local} signals. */
    SignalWrites create(Supervisor supervisor, Home home, SteppedClock clock);
}
