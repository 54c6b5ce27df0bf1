package io.fascia.driver.max7219.model;

import io.fascia.api.Picture;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A chain of MAX7219 chips, seen from the first one's DIN, CLK and LOAD. */
final class Max7219Model implements ChipModel {
    private static final int DECODE_MODE = 9;
    private static final int INTENSITY = 10;
    private static final int SCAN_LIMIT = 11;
    private static final int SHUTDOWN = 12;
    private static final int DISPLAY_TEST = 15;
    private static final int REGISTERS = 16;

    private static final long CLOCK_PULSE_NANOS = 50;
    private static final long LOAD_PULSE_NANOS = 50;
    private static final long DATA_SETUP_NANOS = 25;

    /** The datasheet's table 5: 0 to 9, a minus, E, H, L, P and a blank, with segment a in bit 6. */
    private static final int[] CODE_B = {
        0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00
    };

    private final Socket socket;
    private final FittedLeds leds;
    private final Wire clock;
    private final Wire data;
    private final Wire load;
    private final long[] shiftRegisters;
    private final long[] registers;

    Max7219Model(Socket socket) {
        this.socket = socket;
        this.leds = new FittedLeds(socket.wiring().fitted());
        this.clock = wire(socket, "clk", Socket.SCLK);
        this.data = wire(socket, "din", Socket.MOSI);
        this.load = wire(socket, "load", Socket.SPI_SELECT);
        this.shiftRegisters = socket.memory("shift", leds.chips());
        this.registers = socket.memory("registers", REGISTERS * leds.chips());
    }

    /** The control registers are reset, which shuts the chip down. The digits hold random data. */
    @Override
    public void powerUp() {
        Arrays.fill(shiftRegisters, 0);
        Arrays.setAll(registers, place -> place % REGISTERS >= 1 && place % REGISTERS <= 8 ? place * 73L % 256 : 0);
    }

    @Override
    public void react() {
        if (clock.rose()) {
            shift();
        }
        // While LOAD is high the clock may belong to another device, with that one's timing.
        if (!load.isHigh() && (clock.rose() || clock.fell())) {
            require(clock.steadyNanos() >= CLOCK_PULSE_NANOS, "CLK must stay high and low for 50 ns each");
            require(
                    clock.fell() || data.steadyNanos() >= DATA_SETUP_NANOS,
                    "DIN must be steady 25 ns before CLK rises");
        }
        if (load.fell()) {
            require(load.steadyNanos() >= LOAD_PULSE_NANOS, "LOAD must stay high for 50 ns");
        }
        if (load.rose()) {
            IntStream.range(0, leds.chips()).forEach(this::latch);
        }
    }

    @Override
    public Picture picture() {
        long intensity = isSet(0, DISPLAY_TEST) ? 15 : register(0, INTENSITY) & 0x0F;
        return leds.picture(this::outputs, (2 * intensity + 1) / 32.0);
    }

    /** Unlike a MAX7221, it shifts whatever LOAD does. */
    private void shift() {
        long carried = data.isHigh() ? 1 : 0;
        for (int chip = 0; chip < shiftRegisters.length; chip++) {
            long shifted = shiftRegisters[chip] << 1 | carried;
            shiftRegisters[chip] = shifted & 0xFFFF;
            carried = shifted >> 16;
        }
    }

    private void latch(int chip) {
        int address = (int) (shiftRegisters[chip] >> 8 & 0x0F);
        boolean wasRunning = isSet(chip, SHUTDOWN);
        registers[REGISTERS * chip + address] = shiftRegisters[chip] & 0xFF;
        if (wasRunning && !isSet(chip, SHUTDOWN)) {
            socket.blanked();
        }
    }

    /** The segment outputs while one digit is scanned. */
    private int outputs(int chip, int digit) {
        if (isSet(chip, DISPLAY_TEST)) {
            return 0xFF;
        }
        if (!isSet(chip, SHUTDOWN) || digit > (register(chip, SCAN_LIMIT) & 7)) {
            return 0;
        }
        int value = register(chip, 1 + digit);
        boolean decoded = (register(chip, DECODE_MODE) >> digit & 1) != 0;
        return decoded ? (value & 0x80) | CODE_B[value & 0x0F] : value;
    }

    private int register(int chip, int address) {
        return (int) registers[REGISTERS * chip + address];
    }

    private boolean isSet(int chip, int address) {
        return (register(chip, address) & 1) != 0;
    }

    private void require(boolean kept, String rule) {
        if (!kept) {
            socket.violation(rule);
        }
    }

    private static Wire wire(Socket socket, String key, String spiKey) {
        return socket.wires(socket.wires(key).isEmpty() ? spiKey : key).get(0);
    }
}
