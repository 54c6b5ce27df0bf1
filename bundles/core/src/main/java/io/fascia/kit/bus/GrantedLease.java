package io.fascia.kit.bus;

import io.fascia.api.bus.Edge;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.List;

/** One driver's use of an {@link Allocation}, until the bus takes it back. Transfers hold the allocation's lock. */
final class GrantedLease implements Lease {
    private final Allocation allocation;
    private final Board board;
    private final FramePlayer player;
    private final EdgeHistory edges;
    private volatile EdgeListener listener = (line, high) -> {};

    GrantedLease(Allocation allocation, Board board, FramePlayer player, EdgeHistory edges) {
        this.allocation = allocation;
        this.board = board;
        this.player = player;
        this.edges = edges;
    }

    void moved(int line, boolean high) {
        listener.moved(line, high);
    }

    @Override
    public Wiring wiring() {
        return allocation.wiring();
    }

    @Override
    public boolean isValid() {
        return allocation.hasGranted(this);
    }

    @Override
    public void send(Frame frame) throws IOException {
        try {
            synchronized (allocation) {
                requireValid();
                player.play(frame);
            }
        } catch (NoAnswerException silent) {
            throw silent;
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    @Override
    public boolean isHigh(int line) throws IOException {
        try {
            synchronized (allocation) {
                requireValid();
                return player.isHigh(line);
            }
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    @Override
    public void exchange(byte[] request, byte[] answer) throws IOException {
        try {
            synchronized (allocation) {
                requireValid();
                player.exchange(request, answer);
            }
        } catch (NoAnswerException silent) {
            throw silent;
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    @Override
    public void onEdge(EdgeListener next) {
        listener = next;
    }

    @Override
    public List<Edge> edgesAfter(long serial) {
        return edges.after(serial);
    }

    @Override
    public SpiControllerType spiController() {
        return wiring().spi().map(board::spiController).orElse(SpiControllerType.UNKNOWN);
    }

    @Override
    public boolean isSetUp() {
        return allocation.isSetUp();
    }

    @Override
    public void markSetUp(Frame frame) {
        if (isValid()) {
            allocation.markSetUp(frame);
        }
    }

    private void requireValid() throws IOException {
        if (!isValid()) {
            throw new WaitingException("the bus has taken back the lines of " + wiring().owner());
        }
    }

    /** The device may have gone and come back under another number, so nothing that is open can be trusted. */
    private IOException broken(IOException failure) {
        if (isValid()) {
            allocation.reportBroken();
        }
        return failure;
    }
}
