package io.fascia.kit.bus;

import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.bus.Recording;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one component holds on the bus. It lasts through any number of leases, and so through a driver's swap. */
final class Tenancy {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final Wiring wiring;
    private final List<HeldPort.HeldLine> lines;
    private final FramePlayer.@Nullable Spi spi;
    private final Board.@Nullable I2cChannel i2c;
    private final Tap tap;
    private final FramePlayer player;
    private final Consumer<Tenancy> onBroken;
    private final AtomicReference<@Nullable Loan> loan = new AtomicReference<>();
    private volatile @Nullable Frame farewell;

    Tenancy(
            Board board,
            Wiring wiring,
            List<HeldPort.HeldLine> lines,
            FramePlayer.@Nullable Spi spi,
            Board.@Nullable I2cChannel i2c,
            Consumer<Tenancy> onBroken) {
        this.wiring = wiring;
        this.lines = lines;
        this.spi = spi;
        this.i2c = i2c;
        this.tap = new Tap(board, wiring);
        this.player = new FramePlayer(board, lines, spi, tap);
        this.onBroken = onBroken;
    }

    void watchInputs() {
        lines.stream()
                .filter(line -> line.request.role() == Line.Role.WATCHED_INPUT)
                .map(HeldPort.HeldLine::port)
                .distinct()
                .forEach(port -> {
                    int[] places =
                            port.lines().stream().mapToInt(lines::indexOf).toArray();
                    port.watch((line, high) -> moved(places[line], high));
                });
    }

    Wiring wiring() {
        return wiring;
    }

    List<HeldPort.HeldLine> lines() {
        return lines;
    }

    boolean sharesPortWith(Tenancy other) {
        return lines.stream()
                .anyMatch(line ->
                        other.lines.stream().map(HeldPort.HeldLine::port).anyMatch(line.port()::equals));
    }

    Lease lend() {
        var next = new Loan();
        loan.set(next);
        return next;
    }

    void revoke() {
        loan.set(null);
    }

    Recording record() {
        return tap.record();
    }

    /** Blanks the chip, if it was set up. Its next driver then starts it cold. */
    synchronized void sayFarewell() {
        Frame last = farewell;
        farewell = null;
        try {
            if (last != null && !last.isEmpty()) {
                player.play(last);
            }
        } catch (IOException | RuntimeException failure) {
            LOG.log(Level.WARNING, wiring.owner() + ": could not be blanked: " + failure.getMessage());
        }
    }

    /** Waits for a transfer that is under way. */
    synchronized void closeChannels() {
        if (spi != null) {
            spi.channel().close();
        }
        if (i2c != null) {
            i2c.close();
        }
    }

    private void moved(int line, boolean high) {
        tap.levels(1 << line, high ? 1 << line : 0);
        Loan current = loan.get();
        if (current != null) {
            current.listener.moved(line, high);
        }
    }

    private final class Loan implements Lease {
        private volatile EdgeListener listener = (line, high) -> {};

        @Override
        public Wiring wiring() {
            return wiring;
        }

        @Override
        public boolean isValid() {
            return this.equals(loan.get());
        }

        @Override
        public void send(Frame frame) throws IOException {
            try {
                synchronized (Tenancy.this) {
                    requireValid();
                    player.play(frame);
                }
            } catch (IOException failure) {
                throw broken(failure);
            }
        }

        @Override
        public boolean isHigh(int line) throws IOException {
            try {
                synchronized (Tenancy.this) {
                    requireValid();
                    return player.isHigh(line);
                }
            } catch (IOException failure) {
                throw broken(failure);
            }
        }

        @Override
        public void exchange(byte[] request, byte[] answer) throws IOException {
            Board.I2cChannel channel = Objects.requireNonNull(i2c, "the wiring has no I2C link");
            try {
                synchronized (Tenancy.this) {
                    requireValid();
                    channel.exchange(request, answer);
                    tap.exchange(request, answer, true);
                }
            } catch (NoAnswerException silent) {
                tap.exchange(request, answer, false);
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
        public boolean isSetUp() {
            return farewell != null;
        }

        @Override
        public void markSetUp(Frame blanking) {
            if (isValid()) {
                farewell = blanking.copy();
            }
        }

        private void requireValid() throws IOException {
            if (!isValid()) {
                throw new WaitingException("the bus has taken back the lines of " + wiring.owner());
            }
        }

        /** The device may have gone and come back under another number, so nothing that is open can be trusted. */
        private IOException broken(IOException failure) {
            if (isValid()) {
                onBroken.accept(Tenancy.this);
            }
            return failure;
        }
    }
}
