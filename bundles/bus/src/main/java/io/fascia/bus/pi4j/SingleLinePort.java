package io.fascia.bus.pi4j;

import com.pi4j.io.gpio.digital.Digital;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Line;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.bus.Board;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A port over any Pi4J provider. Lines move one after another, and one is turned by making it anew. */
final class SingleLinePort implements Board.Port {
    private static final System.Logger LOG = System.getLogger(SingleLinePort.class.getName());

    private final LineSource source;
    private final List<Board.Request> requests;

    /** Null where a line could not be made. */
    private final @Nullable Digital<?, ?, ?>[] lines;

    private boolean closed;

    private SingleLinePort(LineSource source, List<Board.Request> requests) {
        this.source = source;
        this.requests = List.copyOf(requests);
        lines = new Digital<?, ?, ?>[requests.size()];
    }

    static Board.Port open(LineSource source, List<Board.Request> requests) throws IOException {
        var port = new SingleLinePort(source, requests);
        try {
            for (int index = 0; index < requests.size(); index++) {
                Board.Request request = requests.get(index);
                port.make(index, request.role().isInput(), request.idle());
            }
            return port;
        } catch (IOException e) {
            port.close();
            throw e;
        }
    }

    @Override
    public void write(int mask, int levels) throws IOException {
        for (int index = 0; index < lines.length; index++) {
            if (isSet(mask, index)) {
                drive(index, isSet(levels, index));
            }
        }
    }

    @Override
    public int read(int mask) throws IOException {
        int levels = 0;
        for (int index = 0; index < lines.length; index++) {
            if (isSet(mask, index) && isHigh(index)) {
                levels |= 1 << index;
            }
        }
        return levels;
    }

    @Override
    public void turn(int inputs, int levels) throws IOException {
        for (int index = 0; index < lines.length; index++) {
            if (requests.get(index).role().isInput()) {
                continue;
            }
            if (!isSet(inputs, index)) {
                drive(index, isSet(levels, index));
            } else if (!(lines[index] instanceof DigitalInput)) {
                make(index, true, Line.Idle.HIGH);
            }
        }
    }

    @Override
    public void watch(EdgeListener listener) {
        for (int index = 0; index < lines.length; index++) {
            int place = index;
            if (requests.get(index).role() == Line.Role.WATCHED_INPUT && lines[index] instanceof DigitalInput input) {
                input.addListener(event -> listener.moved(place, event.state().isHigh()));
            }
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            for (int index = 0; index < lines.length; index++) {
                free(index);
            }
            source.close();
        }
    }

    private void drive(int index, boolean high) throws IOException {
        if (!(lines[index] instanceof DigitalOutput output)) {
            make(index, false, high ? Line.Idle.HIGH : Line.Idle.LOW);
            return;
        }
        try {
            output.state(high ? DigitalState.HIGH : DigitalState.LOW);
        } catch (RuntimeException e) {
            throw Pi4jFailures.checked(e, requests.get(index).id());
        }
    }

    private boolean isHigh(int index) throws IOException {
        Digital<?, ?, ?> line = lines[index];
        if (line == null) {
            throw new IOException(requests.get(index).id() + " is not open");
        }
        try {
            return line.isHigh();
        } catch (RuntimeException e) {
            throw Pi4jFailures.checked(e, requests.get(index).id());
        }
    }

    private void make(int index, boolean input, Line.Idle idle) throws IOException {
        Board.Request request = requests.get(index);
        if (closed) {
            throw new IOException(request.id() + " is not open");
        }
        free(index);
        try {
            lines[index] = input ? makeInput(request, idle) : makeOutput(request, idle);
        } catch (RuntimeException e) {
            throw Pi4jFailures.checked(e, request.id());
        }
    }

    private DigitalOutput makeOutput(Board.Request request, Line.Idle idle) throws IOException {
        return source.outputs()
                .create(DigitalOutput.newConfigBuilder(source.context())
                        .address(request.id().offset())
                        .initial(idle == Line.Idle.HIGH ? DigitalState.HIGH : DigitalState.LOW)
                        .build());
    }

    private DigitalInput makeInput(Board.Request request, Line.Idle idle) throws IOException {
        boolean watched = request.role() == Line.Role.WATCHED_INPUT;
        return source.inputs()
                .create(DigitalInput.newConfigBuilder(source.context())
                        .address(request.id().offset())
                        .pull(
                                switch (idle) {
                                    case HIGH -> PullResistance.PULL_UP;
                                    case LOW -> PullResistance.PULL_DOWN;
                                    case UNBIASED -> PullResistance.OFF;
                                })
                        .debounce(0L)
                        .load(Map.of(LinuxInputProvider.WATCHED_KEY, Boolean.toString(watched)))
                        .build());
    }

    private void free(int index) {
        Digital<?, ?, ?> line = lines[index];
        lines[index] = null;
        try {
            if (line != null) {
                source.free(line);
            }
        } catch (RuntimeException e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The Pi4J provider did not free " + requests.get(index).id(),
                    e);
        }
    }

    private static boolean isSet(int mask, int index) {
        return (mask >>> index & 1) != 0;
    }
}
