package io.fascia.driver.hd44780.internal;

import io.fascia.api.bus.Frame;
import java.time.Duration;
import java.util.Map;

/** The instructions that the driver sends, from the datasheet's table 6 and figure 24. */
final class Hd44780Frames {
    private static final int CLEAR = 0x01;
    private static final int HOME = 0x02;
    private static final int ENTRY_LEFT_TO_RIGHT = 0x06;
    private static final int DISPLAY_OFF = 0x08;
    private static final int DISPLAY_ON = 0x0C;
    private static final int FOUR_BITS_TWO_LINES = 0x28;
    private static final int CGRAM_ADDRESS = 0x40;
    private static final int DDRAM_ADDRESS = 0x80;

    /** The datasheet asks for 40 ms once the supply is up. */
    private static final Duration POWER_UP = Duration.ofMillis(50);

    /** Covers the 4.1 ms after the first instruction, and a clear or a home on the slowest oscillator. */
    private static final Duration SLOW_INSTRUCTION = Duration.ofMillis(5);

    private Hd44780Frames() {}

    /** Puts the chip right from any state, and never clears it. */
    static Frame everything(LcdMemory memory, boolean backlight, boolean justPowered) {
        var backpack = new Backpack(backlight);
        if (justPowered) {
            backpack.pause(POWER_UP);
        }
        getInStep(backpack);
        backpack.instruction(ENTRY_LEFT_TO_RIGHT);
        // Only a home undoes a shift of the display that noise has caused.
        backpack.instruction(HOME);
        backpack.pause(SLOW_INSTRUCTION);
        write(backpack, LcdMemory.withSlots(""), memory);
        backpack.instruction(DISPLAY_ON);
        return backpack.finish();
    }

    /** Empty if nothing differs. */
    static Frame changes(LcdMemory before, LcdMemory after, boolean wasLit, boolean lit) {
        var backpack = new Backpack(lit);
        write(backpack, before, after);
        if (wasLit != lit) {
            backpack.backlight();
        }
        return backpack.finish();
    }

    /** Clears the memory too, so that noise that switches the display back on brings no old value with it. */
    static Frame farewell() {
        var backpack = new Backpack(false);
        backpack.pause(POWER_UP);
        getInStep(backpack);
        backpack.instruction(DISPLAY_OFF);
        backpack.instruction(CLEAR);
        backpack.pause(SLOW_INSTRUCTION);
        return backpack.finish();
    }

    /**
     * The halves 3, 3, 3 and 2 end in four-bit mode, whether the chip took eight bits, four, or waited for the second
     * half of a byte. In the last case the first of them completes a stray instruction, which may be a slow one.
     */
    private static void getInStep(Backpack backpack) {
        backpack.lowerEnable();
        backpack.halfInstruction(3);
        backpack.pause(SLOW_INSTRUCTION);
        backpack.halfInstruction(3);
        backpack.halfInstruction(3);
        backpack.halfInstruction(2);
        backpack.instruction(FOUR_BITS_TWO_LINES);
    }

    private static void write(Backpack backpack, LcdMemory before, LcdMemory after) {
        for (int slot = 0; slot < LoadedGlyphs.SLOTS; slot++) {
            char character = after.slots().charAt(slot);
            if (character != LcdMemory.FREE && before.slots().indexOf(character) != slot) {
                backpack.instruction(CGRAM_ADDRESS + slot * LoadedGlyphs.LINES);
                LoadedGlyphs.dots(character).orElseThrow().forEach(backpack::data);
            }
        }
        int counter = -1;
        for (Map.Entry<Integer, Integer> cell : after.codes().entrySet()) {
            int address = cell.getKey();
            if (!cell.getValue().equals(before.codes().get(address))) {
                if (address != counter) {
                    backpack.instruction(DDRAM_ADDRESS | address);
                }
                backpack.data(cell.getValue());
                counter = address + 1;
            }
        }
    }
}
