package io.fascia.kit.host;

import io.fascia.api.bus.Edge;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.List;

/** A lease whose transfers go into its holder's counters. */
final class CountedLease implements Lease {
    private final Lease lease;
    private final ComponentCounters counters;

    CountedLease(Lease lease, ComponentCounters counters) {
        this.lease = lease;
        this.counters = counters;
    }

    @Override
    public void send(Frame frame) throws IOException {
        try {
            lease.send(frame);
            counters.frameSent();
        } catch (IOException failure) {
            throw counted(failure);
        }
    }

    @Override
    public void exchange(byte[] request, byte[] answer) throws IOException {
        try {
            lease.exchange(request, answer);
            counters.frameSent();
        } catch (IOException failure) {
            throw counted(failure);
        }
    }

    @Override
    public boolean isHigh(int line) throws IOException {
        try {
            return lease.isHigh(line);
        } catch (IOException failure) {
            throw counted(failure);
        }
    }

    /** A lease that was taken back has met no error on the wire. */
    private IOException counted(IOException failure) {
        if (!(failure instanceof WaitingException)) {
            counters.busFailed();
        }
        return failure;
    }

    @Override
    public Wiring wiring() {
        return lease.wiring();
    }

    @Override
    public boolean isValid() {
        return lease.isValid();
    }

    @Override
    public void onEdge(EdgeListener listener) {
        lease.onEdge(listener);
    }

    @Override
    public List<Edge> edgesAfter(long serial) {
        return lease.edgesAfter(serial);
    }

    @Override
    public SpiControllerType spiController() {
        return lease.spiController();
    }

    @Override
    public boolean isSetUp() {
        return lease.isSetUp();
    }

    @Override
    public void markSetUp(Frame farewell) {
        lease.markSetUp(farewell);
    }
}
