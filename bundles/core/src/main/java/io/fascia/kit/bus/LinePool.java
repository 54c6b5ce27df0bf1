package io.fascia.kit.bus;

import io.fascia.api.bus.Line;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The lines that are open, each once however many devices share it. Not thread-safe. */
final class LinePool {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final Board board;
    private final Map<LineId, OpenPort.OpenLine> held = new HashMap<>();
    private long portsOpened;

    LinePool(Board board) {
        this.board = board;
    }

    /** Shared lines have a port apart, so that a device can come and go without its neighbour's select moving. */
    private record Group(String chip, boolean shared, boolean watched) {
        static Group of(Board.Request request) {
            return new Group(request.id().chip(), request.role().isShared(), request.role() == Line.Role.WATCHED_INPUT);
        }
    }

    /** Takes all of the lines or none. */
    List<OpenPort.OpenLine> take(List<Board.Request> requests) throws IOException {
        // A device's own lines come first: its select must be steady before its clock is driven.
        Map<Group, List<Board.Request>> missing = requests.stream()
                .filter(request -> !held.containsKey(request.id()))
                .sorted(Comparator.comparing(request -> request.role().isShared()))
                .collect(Collectors.groupingBy(Group::of, LinkedHashMap::new, Collectors.toList()));
        List<OpenPort> opened = new ArrayList<>();
        try {
            for (List<Board.Request> group : missing.values()) {
                opened.add(new OpenPort(board, portsOpened++, group));
            }
        } catch (IOException refused) {
            opened.forEach(LinePool::freeUnused);
            throw refused;
        }
        opened.forEach(port -> port.lines().forEach(line -> held.put(line.request.id(), line)));
        List<OpenPort.OpenLine> lines = requests.stream()
                .map(request -> Objects.requireNonNull(held.get(request.id())))
                .toList();
        lines.forEach(line -> line.users++);
        return lines;
    }

    void giveBack(List<OpenPort.OpenLine> lines) {
        lines.forEach(line -> line.users--);
        held.values().removeIf(line -> line.users == 0);
        // A port that is still wholly in use is not locked, since a neighbour may be stuck in it.
        lines.stream()
                .filter(line -> line.users == 0)
                .map(OpenPort.OpenLine::port)
                .distinct()
                .forEach(LinePool::freeUnused);
    }

    private static void freeUnused(OpenPort port) {
        port.lock.lock();
        try {
            port.freeUnused();
        } catch (IOException lost) {
            LOG.log(Level.WARNING, "bus: " + lost.getMessage());
        } finally {
            port.lock.unlock();
        }
    }
}
