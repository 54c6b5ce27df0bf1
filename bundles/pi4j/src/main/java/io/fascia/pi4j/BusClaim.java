package io.fascia.pi4j;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Bus;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one of Pi4J's objects holds on the bus. For any thread. */
final class BusClaim {
    /** The key by which {@code fascia simulate input} and the bus's messages name the pin. */
    private static final String PIN_KEY = "address";

    private final Bus bus;
    private final ComponentId owner;
    private final Runnable onRelease;
    private EdgeListener edges = (line, high) -> {};
    private @Nullable Lease lease;
    private boolean released;

    BusClaim(Bus bus, ComponentId owner, Runnable onRelease) {
        this.bus = bus;
        this.owner = owner;
        this.onRelease = onRelease;
    }

    void take(int pin, Line.Role role, Line.Idle idle) throws IOException {
        take(Wiring.of(owner, List.of(new Line(PIN_KEY, Pin.of(pin), role, idle))));
    }

    void take(I2cLink link) throws IOException {
        take(new Wiring(owner, List.of(), Optional.empty(), Optional.of(link), Map.of()));
    }

    void take(SpiLink link) throws IOException {
        take(new Wiring(owner, List.of(), Optional.of(link), Optional.empty(), Map.of()));
    }

    synchronized void onEdge(EdgeListener listener) throws IOException {
        edges = listener;
        lease().onEdge(listener);
    }

    /** The bus takes a lease back after a failure, so it is asked for another. */
    synchronized Lease lease() throws IOException {
        if (released || lease == null) {
            throw new IOException(owner + " has been shut down; create it again");
        }
        return lease.isValid() ? lease : take(lease.wiring());
    }

    synchronized void release() {
        if (!released) {
            released = true;
            bus.release(owner);
            onRelease.run();
        }
    }

    private synchronized Lease take(Wiring wiring) throws IOException {
        Lease granted = bus.lease(wiring);
        granted.onEdge(edges);
        lease = granted;
        return granted;
    }
}
