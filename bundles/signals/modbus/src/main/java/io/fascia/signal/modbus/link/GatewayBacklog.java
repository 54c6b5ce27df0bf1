package io.fascia.signal.modbus.link;

import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The requests that have timed out, and that a gateway may still be working on. A gateway has one serial line, and
 * its own retries for a dead device can take longer than our time-out. The device behind in the queue is not to blame.
 */
final class GatewayBacklog {
    /** In time-outs: how long a gateway may be busy with one dead device. */
    private static final int PATIENCE = 10;

    /** In time-outs: how seldom a gateway that says nothing at all is given that patience again. */
    private static final int RENEWAL = 60;

    private final Map<Integer, Integer> deviceByTransaction = new HashMap<>();
    private final long timeout;
    private final Time time;
    private long since;

    GatewayBacklog(Duration timeout, Time time) {
        this.timeout = timeout.toNanos();
        this.time = time;
    }

    void timedOut(int transaction, int device) {
        if (deviceByTransaction.isEmpty() || time.nanos() - since > RENEWAL * timeout) {
            clear();
            since = time.nanos();
        }
        deviceByTransaction.put(transaction, device);
    }

    /** Takes note of an answer that is not the awaited one, and says whether it is a late one. */
    boolean answeredLate(int transaction) {
        boolean late = deviceByTransaction.remove(transaction) != null;
        if (late) {
            since = time.nanos();
        }
        return late;
    }

    /** For a gateway that has put another request's transaction id on this device's late answer. */
    void answeredBy(int device) {
        deviceByTransaction.values().removeIf(owing -> owing == device);
    }

    /** The newest request has been answered, so nothing is ahead of the next. */
    void clear() {
        deviceByTransaction.clear();
    }

    /** Another device whose request may be keeping the gateway busy. */
    Optional<Integer> aheadOf(int device) {
        return deviceByTransaction.isEmpty() || time.nanos() - since >= PATIENCE * timeout
                ? Optional.empty()
                : deviceByTransaction.values().stream()
                        .filter(other -> other != device)
                        .findFirst();
    }
}
