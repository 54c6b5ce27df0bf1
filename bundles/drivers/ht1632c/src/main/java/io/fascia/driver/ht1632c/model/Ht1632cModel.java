package io.fascia.driver.ht1632c.model;

import io.fascia.api.simulation.Socket;
import io.fascia.driver.holtek.model.DisplayRam;
import io.fascia.driver.holtek.model.SerialChip;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One HT1632C behind its serial interface. */
final class Ht1632cModel implements SerialChip {
    /** Where the system clock comes from. */
    enum Mode {
        RC_MASTER,
        EXTERNAL_MASTER,
        SLAVE
    }

    private enum Register {
        ENABLED,
        LEDS_ON,
        BLINKING,
        SLAVE,
        EXTERNAL,
        P_MOS,
        /** 8 or 16; 0 until the controller has chosen, which works as 8. */
        COMMONS,
        SIXTEENTHS,
        DEAD
    }

    private static final int LARGE_RAM = 96;
    private static final int SMALL_RAM = 64;

    private final Socket socket;
    private final Runnable afterCommand;
    private final DisplayRam ram;
    private final Map<Register, long[]> registers = new EnumMap<>(Register.class);

    Ht1632cModel(Socket socket, int index, Runnable afterCommand) {
        this.afterCommand = afterCommand;
        this.socket = socket;
        this.ram = new DisplayRam(socket, "ram " + index, LARGE_RAM);
        for (Register register : Register.values()) {
            registers.put(register, socket.memory(register + " " + index, 1));
        }
    }

    void powerUp() {
        EnumSet.complementOf(EnumSet.of(Register.DEAD)).forEach(register -> set(register, 0));
        set(Register.SIXTEENTHS, 16);
        ram.scramble();
    }

    @Override
    public DisplayRam ram() {
        return ram;
    }

    /** A controller cannot know of a reset, so until it has chosen the commons again no address is held against it. */
    @Override
    public int addresses() {
        return get(Register.COMMONS) == 8 ? SMALL_RAM : LARGE_RAM;
    }

    @Override
    public void command(int code) {
        switch (code >> 4) {
            case 0b0000 -> switchCommand(code);
            case 0b0001 -> {
                set(Register.SLAVE, ~code >> 3 & 1);
                set(Register.EXTERNAL, code >> 2 & 1);
            }
            case 0b0010 -> {
                set(Register.P_MOS, code >> 3 & 1);
                set(Register.COMMONS, (code & 0b0100) == 0 ? 8 : 16);
            }
            case 0b1010, 0b1011 -> set(Register.SIXTEENTHS, (code & 0b1111) + 1);
            default -> refuse(code);
        }
        afterCommand.run();
    }

    Mode mode() {
        if (get(Register.SLAVE) == 1) {
            return Mode.SLAVE;
        }
        return get(Register.EXTERNAL) == 1 ? Mode.EXTERNAL_MASTER : Mode.RC_MASTER;
    }

    boolean isEnabled() {
        return get(Register.ENABLED) == 1 && !isDead();
    }

    /** Whether it scans LEDs that are wired for this many commons of this kind. */
    boolean drives(int commons, boolean pMos) {
        return isEnabled()
                && get(Register.LEDS_ON) == 1
                && Math.max(8, get(Register.COMMONS)) == commons
                && (get(Register.P_MOS) == 1) == pMos;
    }

    boolean isSet(int row, int com) {
        int addressesInRow = get(Register.COMMONS) == 16 ? 4 : 2;
        return ram.get(row * addressesInRow + com / DisplayRam.WIDTH, com % DisplayRam.WIDTH);
    }

    double duty() {
        return get(Register.SIXTEENTHS) / 16.0;
    }

    boolean isBlinking() {
        return get(Register.BLINKING) == 1;
    }

    boolean isDead() {
        return get(Register.DEAD) == 1;
    }

    void setDead(boolean dead) {
        set(Register.DEAD, dead ? 1 : 0);
        powerUp();
    }

    private void switchCommand(int code) {
        switch (code) {
            case 0b0000 -> {
                set(Register.ENABLED, 0);
                set(Register.LEDS_ON, 0);
            }
            case 0b0001 -> set(Register.ENABLED, 1);
            case 0b0010, 0b0011 -> set(Register.LEDS_ON, code & 1);
            case 0b1000, 0b1001 -> set(Register.BLINKING, code & 1);
            default -> refuse(code);
        }
    }

    private void refuse(int code) {
        socket.violation(String.format(Locale.ROOT, "0x%02X is not a command of the HT1632C", code));
    }

    private int get(Register register) {
        return (int) Objects.requireNonNull(registers.get(register))[0];
    }

    private void set(Register register, int value) {
        Objects.requireNonNull(registers.get(register))[0] = value;
    }
}
