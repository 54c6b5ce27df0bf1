package io.fascia.driver.g1632.model;

import io.fascia.api.simulation.Socket;
import io.fascia.kit.settings.Types;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** What has been made to go wrong with a model. */
final class InjectedFaults {
    /** The first four belong to one register each. */
    enum Fault {
        /** The register keeps its value. */
        STUCK,
        /** A write to it is not acknowledged. */
        REFUSE,
        /** The supply dips during the next write to it. */
        DIP,
        /** Two bits are wrong in the next read of it. */
        BAD_READ,
        HOT,
        /** The next store or load never ends. */
        BUSY,
        /** The chip is busy for 1 ms after each write. */
        SLOW,
        /** The wire to nWR is open, so the chip's own pull-up holds it high. */
        NWR_OPEN,
        /** The next store starts, but its acknowledge is lost. */
        LOST_ACK,
        /** Another type of chip has the address, and its registers read as ones. */
        FOREIGN,
        /** Channel 2 of the factory's curve lies above channel 1. */
        BENT_CURVE,
        /** The NVM has never been programmed, and holds zeros. */
        ERASED
    }

    private static final Set<Fault> OF_A_REGISTER = EnumSet.range(Fault.STUCK, Fault.BAD_READ);

    private final Socket socket;
    private final int registers;

    InjectedFaults(Socket socket, int registers) {
        this.socket = socket;
        this.registers = registers;
    }

    Fault inject(String name, int place, boolean present) {
        Fault fault = Stream.of(Fault.values())
                .filter(known -> Types.label(known).equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "a G1632's faults are stuck, refuse, dip and bad-read"
                                        + " (each with a register's number), hot, busy, slow, nwr-open, lost-ack, foreign, bent-curve and erased"));
        int register = OF_A_REGISTER.contains(fault) ? place : 0;
        if (register < 0 || register >= registers) {
            throw new IllegalArgumentException(place + " is not a register from 0 to " + (registers - 1));
        }
        cells(fault)[register] = present ? 1 : 0;
        return fault;
    }

    boolean has(Fault fault) {
        return has(fault, 0);
    }

    boolean has(Fault fault, int register) {
        return cells(fault)[register] != 0;
    }

    /** For a fault that happens once. */
    boolean take(Fault fault, int register) {
        boolean due = has(fault, register);
        cells(fault)[register] = 0;
        return due;
    }

    private long[] cells(Fault fault) {
        return socket.memory(fault.name(), registers);
    }
}
