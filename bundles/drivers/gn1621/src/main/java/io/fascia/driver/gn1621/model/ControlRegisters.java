package io.fascia.driver.gn1621.model;

import io.fascia.api.simulation.Socket;
import java.util.Arrays;

/** The chip's state other than its RAM, in memory that outlives the model. */
final class ControlRegisters {
    private final long[] cells;

    /** Each is 0 after a power-on reset. */
    enum Register {
        SYSTEM_ON,
        LCD_ON,
        EXTERNAL_CLOCK,
        /** The datasheet gives no default, so the model starts with the fewest, two, and a driver has to say. */
        COMMONS_ABOVE_TWO,
        TONE_ON,
        TONE_2K,
        TIME_BASE_ON,
        WATCHDOG_ON,
        /** Set by WDT EN; only CLR TIMER makes the counter fit to be a time base again. */
        USED_AS_WATCHDOG,
        IRQ_ON,
        /** How often the time base's 128 Hz is halved. */
        HALVINGS,
        COUNTING_SINCE,
        OVERFLOWED
    }

    ControlRegisters(Socket socket) {
        cells = socket.memory("registers", Register.values().length);
    }

    void reset() {
        Arrays.fill(cells, 0);
    }

    @SuppressWarnings("EnumOrdinal") // The memory is an array, and is laid out by this enum alone.
    private static int place(Register register) {
        return register.ordinal();
    }

    long get(Register register) {
        return cells[place(register)];
    }

    boolean is(Register register) {
        return get(register) != 0;
    }

    void set(Register register, long value) {
        cells[place(register)] = value;
    }

    void set(Register register, boolean on) {
        set(register, on ? 1 : 0);
    }

    /** SYS DIS cannot stop a clock that comes from outside. */
    boolean clockRuns() {
        return is(Register.SYSTEM_ON) || is(Register.EXTERNAL_CLOCK);
    }
}
