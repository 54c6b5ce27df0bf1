package io.fascia.tests.soak.linux;

import com.sun.jna.Pointer;
import io.fascia.api.bus.Line;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/** {@code /dev/gpiochip0}, by the structures of {@code linux/gpio.h}, version 2. */
final class ModelledGpioChip implements ModelledFile {
    private static final String NAME = "gpiochip0";
    private static final int LINES = 64;
    private static final int GET_CHIPINFO = 0x8044B401;
    private static final int GET_LINEINFO = 0xC100B405;
    private static final int GET_LINE = 0xC250B407;
    private static final int SET_CONFIG = 0xC110B40D;
    private static final int GET_VALUES = 0xC010B40E;
    private static final int SET_VALUES = 0xC010B40F;
    private static final int ATTRIBUTE_FLAGS = 1;
    private static final int ATTRIBUTE_OUTPUT_VALUES = 2;
    private static final int FLAG_OUTPUT = 1 << 3;
    private static final int FLAG_EDGES = 3 << 4;
    private static final int FLAG_PULL_UP = 1 << 8;
    private static final int EVENT_BYTES = 48;

    private final ModelledKernel kernel;
    private final Libc real;
    private final Board wires;
    private final Set<Integer> taken = new HashSet<>();

    private record Edge(int offset, boolean rising) {}

    /** A {@code gpio_v2_line_config}. For each line, the first attribute that names it counts. */
    private record Config(Pointer at) {
        long flags(int line) {
            return attribute(ATTRIBUTE_FLAGS, line, at.getLong(0));
        }

        boolean isOutput(int line) {
            return (flags(line) & FLAG_OUTPUT) != 0;
        }

        boolean isHigh(int line) {
            return isOutput(line)
                    ? (attribute(ATTRIBUTE_OUTPUT_VALUES, line, 0) >> line & 1) != 0
                    : (flags(line) & FLAG_PULL_UP) != 0;
        }

        Board.Request request(int line, int offset) {
            Line.Role input = (flags(line) & FLAG_EDGES) != 0 ? Line.Role.WATCHED_INPUT : Line.Role.INPUT;
            return new Board.Request(
                    new LineId(NAME, offset),
                    isOutput(line) ? Line.Role.OUTPUT : input,
                    isHigh(line) ? Line.Idle.HIGH : Line.Idle.LOW);
        }

        private long attribute(int id, int line, long otherwise) {
            for (int index = 0; index < at.getInt(8); index++) {
                long start = 32 + 24L * index;
                if (at.getInt(start) == id && (at.getLong(start + 16) >> line & 1) != 0) {
                    return at.getLong(start + 8);
                }
            }
            return otherwise;
        }
    }

    ModelledGpioChip(ModelledKernel kernel, Libc real, Board wires) {
        this.kernel = kernel;
        this.real = real;
        this.wires = wires;
    }

    @Override
    public synchronized int ioctl(int request, Pointer argument) {
        switch (request) {
            case GET_CHIPINFO -> {
                argument.setString(0, NAME);
                argument.setString(32, "models");
                argument.setInt(64, LINES);
            }
            case GET_LINEINFO -> argument.setLong(72, taken.contains(argument.getInt(64)) ? 1 : 0);
            case GET_LINE -> {
                return grant(argument);
            }
            default -> {
                return -Errno.ENOTTY;
            }
        }
        return 0;
    }

    private int grant(Pointer request) {
        List<Integer> offsets = IntStream.of(request.getIntArray(0, request.getInt(560)))
                .boxed()
                .toList();
        if (offsets.stream().anyMatch(taken::contains)) {
            return -Errno.EBUSY;
        }
        taken.addAll(offsets);
        request.setInt(588, kernel.add(descriptor -> new Granted(descriptor, offsets, new Config(request.share(288)))));
        return 0;
    }

    private synchronized void free(List<Integer> offsets) {
        offsets.forEach(taken::remove);
    }

    /** The lines of one request. Its descriptor is readable while edges wait. */
    private final class Granted implements ModelledFile {
        private final int descriptor;
        private final List<Integer> offsets;
        private final List<Board.Request> lines;
        private final Board.Port port;
        private final Queue<Edge> edges = new ArrayDeque<>();
        private final ByteBuffer counter = Libc.allocate(Long.BYTES);
        private boolean closed;

        Granted(int descriptor, List<Integer> offsets, Config config) {
            this.descriptor = descriptor;
            this.offsets = offsets;
            this.lines = IntStream.range(0, offsets.size())
                    .mapToObj(line -> config.request(line, offsets.get(line)))
                    .toList();
            try {
                port = wires.open(lines);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            port.watch(this::queue);
        }

        @Override
        public int ioctl(int request, Pointer argument) throws IOException {
            switch (request) {
                case SET_VALUES -> port.write((int) argument.getLong(8), (int) argument.getLong(0));
                case GET_VALUES -> argument.setLong(0, port.read((int) argument.getLong(8)));
                case SET_CONFIG -> turn(new Config(argument));
                default -> {
                    return -Errno.ENOTTY;
                }
            }
            return 0;
        }

        @Override
        public synchronized int read(ByteBuffer buffer) {
            real.read(descriptor, counter);
            int length = 0;
            for (; !edges.isEmpty() && length + EVENT_BYTES <= buffer.capacity(); length += EVENT_BYTES) {
                Edge edge = edges.remove();
                buffer.putInt(length + 8, edge.rising() ? 1 : 2).putInt(length + 12, edge.offset());
            }
            announce();
            return length;
        }

        @Override
        public void close() {
            synchronized (this) {
                closed = true;
            }
            port.close();
            free(offsets);
        }

        private void turn(Config config) throws IOException {
            int inputs = 0;
            int levels = 0;
            for (int line = 0; line < lines.size(); line++) {
                boolean turned =
                        !config.isOutput(line) && !lines.get(line).role().isInput();
                inputs |= turned ? 1 << line : 0;
                levels |= config.isHigh(line) ? 1 << line : 0;
            }
            port.turn(inputs, levels);
        }

        private synchronized void queue(int line, boolean high) {
            if (!closed && lines.get(line).role() == Line.Role.WATCHED_INPUT) {
                edges.add(new Edge(offsets.get(line), high));
                announce();
            }
        }

        private void announce() {
            if (!edges.isEmpty()) {
                real.write(descriptor, counter.putLong(0, 1));
            }
        }
    }
}
