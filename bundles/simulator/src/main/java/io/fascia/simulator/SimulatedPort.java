package io.fascia.simulator;

import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Line;
import io.fascia.kit.bus.Board;
import java.util.List;
import java.util.stream.IntStream;

/** GPIO lines of the simulated controller. */
final class SimulatedPort implements Board.Port {
    private final Circuit circuit;
    private final List<Board.Request> requests;
    private final List<Net> nets;
    private volatile boolean closed;

    SimulatedPort(Circuit circuit, List<Board.Request> requests) {
        this.circuit = circuit;
        this.requests = List.copyOf(requests);
        this.nets = requests.stream().map(request -> circuit.net(request.id())).toList();
        for (int line = 0; line < nets.size(); line++) {
            Board.Request request = requests.get(line);
            Net net = nets.get(line);
            if (request.role().isInput()) {
                net.releaseByController(request.idle() == Line.Idle.HIGH);
            } else {
                circuit.drive(net, request.idle() == Line.Idle.HIGH);
            }
            if (net.listeners().isEmpty()) {
                net.forgetPast();
            }
        }
        circuit.settle();
    }

    @Override
    public void write(int mask, int levels) {
        circuit.run(() -> {
            for (int rest = mask; rest != 0; rest &= rest - 1) {
                int line = Integer.numberOfTrailingZeros(rest);
                circuit.drive(nets.get(line), isSet(levels, line));
            }
            circuit.settle();
        });
    }

    @Override
    public int read(int mask) {
        return circuit.get(() -> IntStream.range(0, nets.size())
                .filter(line -> isSet(mask, line) && nets.get(line).isHigh())
                .map(line -> 1 << line)
                .sum());
    }

    @Override
    public void turn(int inputs, int levels) {
        circuit.run(() -> {
            for (int line = 0; line < nets.size(); line++) {
                if (isSet(inputs, line)) {
                    nets.get(line).releaseByController(true);
                } else if (!requests.get(line).role().isInput()) {
                    circuit.drive(nets.get(line), isSet(levels, line));
                }
            }
            circuit.settle();
            // Taking a line back at the level that it has makes no edge, and may still be a fight.
            nets.forEach(net -> net.listeners().forEach(SimulatedChip::checkForContention));
        });
    }

    @Override
    public void watch(EdgeListener listener) {
        circuit.run(() -> IntStream.range(0, nets.size())
                .forEach(line -> nets.get(line)
                        .watch(high -> circuit.later(() -> {
                            if (!closed) {
                                listener.moved(line, high);
                            }
                        }))));
    }

    /** The lines keep their levels, as if each had the pull resistor that the wiring guide asks for. */
    @Override
    public void close() {
        closed = true;
        circuit.run(() -> nets.forEach(net -> {
            net.watch(high -> {});
            net.releaseByController(net.isHigh());
        }));
    }

    private static boolean isSet(int mask, int line) {
        return (mask >>> line & 1) != 0;
    }
}
