package io.fascia.driver.g1632.model;

import io.fascia.api.simulation.Socket;

/** What has been made to go wrong with a model. */
final class InjectedFaults {
    private final long[] stuck;
    private final long[] refused;
    private final long[] dips;
    private final long[] hot;
    private final long[] busy;

    InjectedFaults(Socket socket, int registers) {
        stuck = socket.memory("stuck", registers);
        refused = socket.memory("refused", registers);
        dips = socket.memory("dips", registers);
        hot = socket.memory("hot", 1);
        busy = socket.memory("busy", 1);
    }

    void inject(String fault, int place, boolean present) {
        long value = present ? 1 : 0;
        switch (fault) {
            case "stuck" -> stuck[register(place)] = value;
            case "refuse" -> refused[register(place)] = value;
            case "dip" -> dips[register(place)] = value;
            case "hot" -> hot[0] = value;
            case "busy" -> busy[0] = value;
            default ->
                throw new IllegalArgumentException("a G1632's faults are stuck, refuse and dip (each with a register's"
                        + " number), hot, and busy (its next NVM operation never ends)");
        }
    }

    boolean isStuck(int register) {
        return stuck[register] != 0;
    }

    boolean refuses(int register) {
        return refused[register] != 0;
    }

    /** Whether the supply dips as this register is written, which it does once. */
    boolean takeDip(int register) {
        boolean due = dips[register] != 0;
        dips[register] = 0;
        return due;
    }

    boolean isHot() {
        return hot[0] != 0;
    }

    boolean staysBusy() {
        return busy[0] != 0;
    }

    private int register(int place) {
        if (place < 0 || place >= stuck.length) {
            throw new IllegalArgumentException(place + " is not a register from 0 to " + (stuck.length - 1));
        }
        return place;
    }
}
