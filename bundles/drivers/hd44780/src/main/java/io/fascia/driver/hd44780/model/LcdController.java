package io.fascia.driver.hd44780.model;

import io.fascia.api.simulation.Socket;
import java.util.Arrays;
import java.util.List;

/** The HD44780's registers and instructions, with only DB4 to DB7 wired. */
final class LcdController {
    private static final long RESET_NANOS = 10_000_000;
    private static final long HOME_NANOS = 1_520_000;
    private static final long USUAL_NANOS = 37_000;
    private static final int LINE_LENGTH = 40;
    private static final int SECOND_LINE = 0x40;

    /** The places in {@link #registers}. */
    private static final int FOUR_BITS = 0;

    private static final int TWO_LINES = 1;
    private static final int DISPLAY_ON = 2;
    private static final int CURSOR = 3;
    private static final int STEP = 4;
    private static final int SHIFTS_ON_WRITE = 5;
    private static final int SHIFT = 6;
    private static final int COUNTER = 7;
    private static final int IN_CGRAM = 8;
    private static final int HAS_HALF = 9;
    private static final int HALF = 10;
    private static final int BUSY_UNTIL = 11;
    private static final int DISTURBED = 12;

    private final Socket socket;
    private final long[] registers;
    private final long[] ddram;
    private final long[] cgram;

    LcdController(Socket socket) {
        this.socket = socket;
        this.registers = socket.memory("registers", DISTURBED + 1);
        this.ddram = socket.memory("ddram", 128);
        this.cgram = socket.memory("cgram", 64);
    }

    /** The internal reset: cleared and off, with eight bits and one line. CGRAM holds random data. */
    void reset() {
        Arrays.fill(registers, 0);
        Arrays.setAll(cgram, address -> address * 11L % 32);
        clear();
        registers[BUSY_UNTIL] = socket.nanos() + RESET_NANOS;
    }

    /** E falls with R/W high. The answer is not modelled, but a read counts as half a byte like any other. */
    void read() {
        registers[HAS_HALF] ^= registers[FOUR_BITS];
    }

    /** A pulse that the controller did not send. It cannot know what follows from that, so it is not blamed. */
    void disturb(int half) {
        registers[DISTURBED] = 1;
        write(false, half, Math.max(socket.nanos(), registers[BUSY_UNTIL]));
    }

    /** E falls with R/W low. */
    void write(boolean isData, int half, long moment) {
        if (moment < registers[BUSY_UNTIL]) {
            if (!isSet(DISTURBED)) {
                socket.violation("the HD44780 was written to while it was busy");
            }
        } else if (!isSet(FOUR_BITS)) {
            // The open pins DB0 to DB3 have pull-ups.
            execute(isData, half << 4 | 0x0F, moment);
        } else if (isSet(HAS_HALF)) {
            registers[HAS_HALF] = 0;
            execute(isData, (int) registers[HALF] << 4 | half, moment);
        } else {
            registers[HAS_HALF] = 1;
            registers[HALF] = half;
        }
    }

    /** The code that shows at a place on one of the two lines. A cursor shows as an underscore. */
    int shownAt(int line, int place) {
        if (!isSet(DISPLAY_ON) || (line == 1 && !isSet(TWO_LINES))) {
            return ' ';
        }
        int address = line * SECOND_LINE
                + Math.floorMod(place + registers[SHIFT], isSet(TWO_LINES) ? LINE_LENGTH : 2 * LINE_LENGTH);
        return isSet(CURSOR) && address == registers[COUNTER] ? '_' : (int) ddram[address];
    }

    List<Integer> glyph(int number) {
        return Arrays.stream(cgram, 8 * number, 8 * number + 8)
                .mapToObj(line -> (int) line & 0x1F)
                .toList();
    }

    private void execute(boolean isData, int value, long moment) {
        boolean slow = !isData && value >= 1 && value <= 3;
        registers[BUSY_UNTIL] = moment + (slow ? HOME_NANOS : USUAL_NANOS);
        if (!isData) {
            instruct(value);
            return;
        }
        (isSet(IN_CGRAM) ? cgram : ddram)[(int) registers[COUNTER]] = value;
        moveCounter(registers[STEP]);
        if (isSet(SHIFTS_ON_WRITE) && !isSet(IN_CGRAM)) {
            registers[SHIFT] += registers[STEP];
        }
    }

    /** The highest bit that is set tells the instruction. */
    private void instruct(int code) {
        switch (Integer.highestOneBit(code)) {
            case 0x80 -> point(false, code & 0x7F);
            case 0x40 -> point(true, code & 0x3F);
            case 0x20 -> {
                registers[FOUR_BITS] = 1 - bit(code, 4);
                registers[TWO_LINES] = bit(code, 3);
            }
            case 0x10 -> {
                if (bit(code, 3) == 1) {
                    registers[SHIFT] += 1 - 2 * bit(code, 2);
                } else {
                    moveCounter(2 * bit(code, 2) - 1);
                }
            }
            case 0x08 -> {
                if (bit(code, 2) == 0) {
                    goDark();
                }
                registers[DISPLAY_ON] = bit(code, 2);
                registers[CURSOR] = code & 0b11;
            }
            case 0x04 -> {
                registers[STEP] = 2 * bit(code, 1) - 1;
                registers[SHIFTS_ON_WRITE] = bit(code, 0);
            }
            case 0x02 -> home();
            case 0x01 -> {
                goDark();
                clear();
            }
            default -> {}
        }
    }

    private void goDark() {
        if (isSet(DISPLAY_ON) && !isSet(DISTURBED)) {
            socket.blanked();
        }
    }

    private void clear() {
        Arrays.fill(ddram, ' ');
        registers[STEP] = 1;
        home();
    }

    private void home() {
        point(false, 0);
        registers[SHIFT] = 0;
    }

    private void point(boolean atCgram, int address) {
        registers[IN_CGRAM] = atCgram ? 1 : 0;
        registers[COUNTER] = address;
    }

    /** With two lines, the counter runs from the end of each to the start of the other. */
    private void moveCounter(long step) {
        long counter = registers[COUNTER];
        if (isSet(IN_CGRAM)) {
            registers[COUNTER] = Math.floorMod(counter + step, cgram.length);
        } else if (isSet(TWO_LINES)) {
            int place =
                    Math.floorMod(counter / SECOND_LINE * LINE_LENGTH + counter % SECOND_LINE + step, 2 * LINE_LENGTH);
            registers[COUNTER] = (long) place / LINE_LENGTH * SECOND_LINE + place % LINE_LENGTH;
        } else {
            registers[COUNTER] = Math.floorMod(counter + step, 2 * LINE_LENGTH);
        }
    }

    private boolean isSet(int register) {
        return registers[register] != 0;
    }

    private static long bit(int code, int place) {
        return code >> place & 1;
    }
}
