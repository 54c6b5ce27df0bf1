package io.fascia.input.writes;

import io.fascia.api.signal.SignalWrites;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.offline.SteppedClock;
import io.fascia.kit.offline.WritesFactory;

/** The {@link CheckedWrites}, for those who run a panel with no framework. */
public final class OfflineWrites implements WritesFactory {
    @Override
    public SignalWrites create(Supervisor supervisor, Home home, SteppedClock clock) {
        return new CheckedWrites(
                new SignalSender(supervisor.services(), supervisor.journal(), false), home, clock, clock, clock);
    }
}
