package io.fascia.driver.gn1621.model;

import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import io.fascia.driver.gn1621.model.ControlRegisters.Register;

/** The counter that the time base and the watchdog share, and the open-drain IRQ pin that shows one of them. */
final class TimerCounter {
    private static final long PERIOD_AT_128_HZ = 1_000_000_000L / 128;
    private static final int PERIODS_TO_OVERFLOW = 4;

    private final Socket socket;
    private final ControlRegisters registers;

    TimerCounter(Socket socket, ControlRegisters registers) {
        this.socket = socket;
        this.registers = registers;
    }

    void clear() {
        registers.set(Register.COUNTING_SINCE, socket.nanos());
    }

    /** Brings the overflow flag and the pin up to date, and asks to be woken for their next change. */
    void run() {
        boolean timeBase = registers.is(Register.TIME_BASE_ON);
        boolean watchdog = registers.is(Register.WATCHDOG_ON);
        if (!registers.clockRuns() || !(timeBase || watchdog)) {
            clear();
            putOut(false);
            return;
        }
        long since = registers.get(Register.COUNTING_SINCE);
        long period = PERIOD_AT_128_HZ << registers.get(Register.HALVINGS);
        if (timeBase) {
            long halves = (socket.nanos() - since) / (period / 2);
            putOut(halves % 2 == 1);
            socket.wakeAt(since + (halves + 1) * (period / 2));
            return;
        }
        long overflow = since + PERIODS_TO_OVERFLOW * period;
        if (socket.nanos() >= overflow) {
            registers.set(Register.OVERFLOWED, true);
        } else {
            socket.wakeAt(overflow);
        }
        putOut(registers.is(Register.OVERFLOWED));
    }

    private void putOut(boolean low) {
        for (Wire irq : socket.wires("irq")) {
            if (low && registers.is(Register.IRQ_ON)) {
                irq.drive(false);
            } else {
                irq.release();
            }
        }
    }
}
