package io.fascia.kit.bus;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.bus.SpiLink;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Plays one device's frames on its ports and channels. Only an I2C step makes garbage. */
final class FramePlayer implements Frame.Player {
    private static final byte[] NOTHING = new byte[0];

    private final Board board;
    private final OpenPort.OpenLine[] lines;
    private final OpenPort[] ports;
    private final int[] linesOfPort;
    private final @Nullable Spi spi;
    private final Board.@Nullable I2cChannel i2c;
    private final TraceRecorder recorder;

    /** An open SPI device. */
    record Spi(SpiLink link, Board.SpiChannel channel, SpiController controller) {}

    FramePlayer(
            Board board,
            List<OpenPort.OpenLine> lines,
            @Nullable Spi spi,
            Board.@Nullable I2cChannel i2c,
            TraceRecorder recorder) {
        this.board = board;
        this.lines = lines.toArray(OpenPort.OpenLine[]::new);
        this.ports = lines.stream()
                .map(OpenPort.OpenLine::port)
                .distinct()
                .sorted(Comparator.comparingLong(OpenPort::serial))
                .toArray(OpenPort[]::new);
        this.linesOfPort = new int[ports.length];
        for (int line = 0; line < lines.size(); line++) {
            linesOfPort[Arrays.asList(ports).indexOf(lines.get(line).port())] |= 1 << line;
        }
        this.spi = spi;
        this.i2c = i2c;
        this.recorder = recorder;
    }

    void play(Frame frame) throws IOException {
        lockAll();
        board.beginFrame();
        try {
            if (recorder.isOn()) {
                recorder.levels(outputs(), drivenLevels());
            }
            restClock(frame.firstMode());
            frame.play(this);
            for (OpenPort port : ports) {
                port.stopListening();
            }
        } finally {
            board.endFrame();
            unlockAll();
        }
    }

    boolean isHigh(int line) throws IOException {
        OpenPort port = lines[line].port();
        port.lock.lock();
        try {
            return sample(1 << line);
        } finally {
            port.lock.unlock();
        }
    }

    @Override
    public void move(int mask, int levels, int holdNanos) throws IOException {
        for (int port = 0; port < ports.length; port++) {
            int here = mask & linesOfPort[port];
            if (here != 0) {
                ports[port].move(portBits(here), portBits(here & levels));
            }
        }
        recorder.levels(mask, levels);
        if (holdNanos > 0) {
            board.hold(holdNanos);
        }
    }

    @Override
    public void listen(int mask) throws IOException {
        for (int port = 0; port < ports.length; port++) {
            ports[port].listen(portBits(mask & linesOfPort[port]));
        }
    }

    @Override
    public boolean sample(int mask) throws IOException {
        OpenPort.OpenLine line = lines[Integer.numberOfTrailingZeros(mask)];
        boolean high = line.port().isHigh(line.bit);
        recorder.levels(mask, high ? mask : 0);
        return high;
    }

    @Override
    public void transfer(int mode, byte[] out, byte[] in, int offset, int length) throws IOException {
        if (spi == null) {
            throw new IllegalStateException("a frame has an SPI transfer, and its wiring no SPI link");
        }
        long began = recorder.isOn() ? board.nanos() : 0;
        spi.channel().transfer(mode, out, in, offset, length);
        spi.controller().mode = mode;
        recorder.transfer(began, mode, out, in, offset, length);
    }

    @Override
    public void write(byte[] out, int offset, int length) throws IOException {
        exchange(Arrays.copyOfRange(out, offset, offset + length), NOTHING);
    }

    void exchange(byte[] request, byte[] answer) throws IOException {
        try {
            Objects.requireNonNull(i2c, "the wiring has no I2C link").exchange(request, answer);
        } catch (NoAnswerException silent) {
            recorder.exchange(request, answer, false);
            throw silent;
        }
        recorder.exchange(request, answer, true);
    }

    /** A change of mode moves the resting clock, which a chip that a GPIO line has just selected would count. */
    private void restClock(int mode) throws IOException {
        if (spi != null && !spi.link().ownSelect() && mode >= 0 && mode != spi.controller().mode) {
            transfer(mode, NOTHING, NOTHING, 0, 0);
        }
    }

    private int portBits(int mask) {
        int bits = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            bits |= lines[Integer.numberOfTrailingZeros(rest)].bit;
        }
        return bits;
    }

    private int outputs() {
        return maskOf(line -> !line.request.role().isInput());
    }

    private int drivenLevels() {
        return maskOf(OpenPort.OpenLine::isDrivenHigh);
    }

    private int maskOf(Predicate<OpenPort.OpenLine> wanted) {
        int mask = 0;
        for (int line = 0; line < lines.length; line++) {
            mask |= wanted.test(lines[line]) ? 1 << line : 0;
        }
        return mask;
    }

    // The matching unlock is in the caller's finally block.
    @SuppressWarnings("LockNotBeforeTry")
    private void lockAll() {
        for (OpenPort port : ports) {
            port.lock.lock();
        }
        if (spi != null) {
            spi.controller().lock.lock();
        }
    }

    private void unlockAll() {
        if (spi != null) {
            spi.controller().lock.unlock();
        }
        for (OpenPort port : ports) {
            port.lock.unlock();
        }
    }
}
