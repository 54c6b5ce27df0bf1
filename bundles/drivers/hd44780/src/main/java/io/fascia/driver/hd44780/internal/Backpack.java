package io.fascia.driver.hd44780.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;

/** Fills a frame with the port values by which a PCF8574 passes bytes to the HD44780, half a byte at a time. */
final class Backpack {
    private static final int RS = 0x01;
    private static final int READ = 0x02;
    private static final int E = 0x04;
    private static final int BACKLIGHT = 0x08;
    private static final int POWER_UP_VALUE = 0xFF;

    private final Frame frame = new Frame();
    private final ByteArrayOutputStream transaction = new ByteArrayOutputStream();
    private final int light;

    /** The last value of this frame. Before the first, it is one after which RS and R/W have to be set. */
    private int port = READ;

    Backpack(boolean backlight) {
        this.light = backlight ? BACKLIGHT : 0;
    }

    /** Whether the port has been without power since the last frame. No frame leaves R/W high, and a reset does. */
    static boolean wasReset(Lease lease) throws IOException {
        byte[] pins = new byte[1];
        lease.exchange(new byte[0], pins);
        return (pins[0] & READ) != 0;
    }

    /** After a reset E is high. It must fall alone, while the chip is still being read, or it would write rubbish. */
    void lowerEnable() {
        put(POWER_UP_VALUE & ~E & ~BACKLIGHT);
    }

    void instruction(int code) {
        send(0, code);
    }

    void data(int value) {
        send(RS, value);
    }

    /** The upper half of an instruction, which is all of it while the chip takes eight bits at a time. */
    void halfInstruction(int half) {
        pulse(0, half);
    }

    /** Brings only the backlight up to date. */
    void backlight() {
        put(0);
    }

    /** Ends the transaction, and waits. Instructions of 37 us need no wait, since a byte on the bus takes 90 us. */
    void pause(Duration wait) {
        finish().move(0, 0, (int) wait.toNanos());
    }

    Frame finish() {
        if (transaction.size() > 0) {
            frame.write(transaction.toByteArray(), transaction.size());
            transaction.reset();
        }
        return frame;
    }

    private void send(int register, int value) {
        pulse(register, value >> 4);
        pulse(register, value & 0x0F);
    }

    /** RS and R/W must be steady before E rises, and the data only before it falls. */
    private void pulse(int register, int half) {
        int value = half << 4 | register;
        if ((port & (RS | READ)) != register) {
            put(value);
        }
        put(value | E);
        put(value);
    }

    private void put(int value) {
        port = value;
        transaction.write(value | light);
    }
}
