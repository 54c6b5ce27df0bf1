package io.fascia.watchdog;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Toggles a pin while the panel is truthful, and otherwise holds it low. */
final class HeartbeatPin implements Behaviour<BusKind.Settings> {
    private static final Duration HALF_PERIOD = Duration.ofMillis(500);
    private static final int PIN = 1;

    private final HeartbeatKind kind = new HeartbeatKind();
    private final Frame frame = new Frame();
    private final Surroundings surroundings;
    private final TruthCheck truth;
    private boolean high;

    HeartbeatPin(Surroundings surroundings, TruthCheck truth) {
        this.surroundings = surroundings;
        this.truth = truth;
    }

    @Override
    public Outcome step(BusKind.Settings settings) throws IOException {
        Optional<Wiring> wiring = kind.wiring(surroundings.id(), settings);
        if (wiring.isEmpty()) {
            surroundings.releaseLines();
            return Outcome.ok();
        }
        Lease lease = surroundings.lease(wiring.get());
        if (!lease.isSetUp()) {
            lease.markSetUp(level(false));
        }
        Optional<String> doubt = truth.doubt();
        high = !high && doubt.isEmpty();
        lease.send(level(high));
        return doubt.map(cause -> Outcome.fault("has stopped, because " + cause))
                .orElseGet(
                        () -> Outcome.ok("toggles pin " + settings.heartbeat().orElseThrow()))
                .againWithin(HALF_PERIOD);
    }

    private Frame level(boolean raised) {
        return frame.clear().move(PIN, raised ? PIN : 0, 0);
    }
}
