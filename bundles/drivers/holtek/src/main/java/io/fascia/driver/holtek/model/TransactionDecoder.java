package io.fascia.driver.holtek.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Makes sense of the bits of one frame, from the fall of CS to its rise. */
final class TransactionDecoder {
    private static final int ID_BITS = 3;
    private static final int COMMAND_BITS = 9;
    private static final int COMMAND_ID = 0b100;
    private static final int WRITE_ID = 0b101;
    private static final int READ_ID = 0b110;

    private enum Phase {
        ID,
        COMMANDS,
        WRITE_ADDRESS,
        READ_ADDRESS,
        WRITING,
        READING,
        /** After a violation, nothing more in the frame has a meaning. */
        LOST
    }

    private final SerialChip chip;
    private final int addressBits;
    private final Consumer<String> violations;
    private Phase phase = Phase.ID;
    private int field;
    private int fieldBits;
    private int address;
    private int bitsWritten;
    private int bitsRead;

    TransactionDecoder(SerialChip chip, int addressBits, Consumer<String> violations) {
        this.chip = chip;
        this.addressBits = addressBits;
        this.violations = violations;
    }

    /** WR has risen. */
    void take(boolean bit) {
        switch (phase) {
            case ID -> gather(bit, ID_BITS, this::identify);
            case COMMANDS -> gather(bit, COMMAND_BITS, command -> chip.command(command >> 1));
            case WRITE_ADDRESS -> gather(bit, addressBits, start -> seek(start, Phase.WRITING));
            case READ_ADDRESS -> gather(bit, addressBits, start -> seek(start, Phase.READING));
            case WRITING -> write(bit);
            case READING -> lose("WR was pulsed after the address of a read");
            case LOST -> {}
        }
    }

    /** RD has fallen. Answers the bit to put out, if there is one. */
    Optional<Boolean> give() {
        boolean beforeModifying = phase == Phase.WRITING && bitsWritten == 0 && bitsRead < DisplayRam.WIDTH;
        if (phase != Phase.READING && !beforeModifying) {
            lose("RD was pulsed where the frame has nothing to read");
            return Optional.empty();
        }
        boolean bit = chip.ram().get(address, bitsRead++);
        if (phase == Phase.READING && bitsRead == DisplayRam.WIDTH) {
            advance();
        }
        return Optional.of(bit);
    }

    /** CS has risen. A byte-wide controller cannot help sending up to seven zeros after its last command. */
    void end() {
        boolean padding = phase == Phase.COMMANDS && field == 0 && fieldBits < Byte.SIZE;
        if (fieldBits > 0 && !padding) {
            lose("CS rose in the middle of a mode ID, an address or a command");
        }
    }

    private void gather(boolean bit, int length, IntConsumer whenWhole) {
        field = field << 1 | (bit ? 1 : 0);
        if (++fieldBits == length) {
            int whole = field;
            field = 0;
            fieldBits = 0;
            whenWhole.accept(whole);
        }
    }

    private void identify(int id) {
        switch (id) {
            case COMMAND_ID -> phase = Phase.COMMANDS;
            case WRITE_ID -> phase = Phase.WRITE_ADDRESS;
            case READ_ID -> phase = Phase.READ_ADDRESS;
            default -> lose("a frame must start with the mode ID 100, 101 or 110");
        }
    }

    private void seek(int start, Phase next) {
        address = start;
        phase = next;
        if (start >= chip.addresses()) {
            lose("address " + start + " is beyond the RAM's " + chip.addresses() + " addresses");
        }
    }

    /** No datasheet says that a cell waits for its fourth bit, so each bit counts at once, padding included. */
    private void write(boolean bit) {
        if (bitsRead % DisplayRam.WIDTH != 0) {
            lose("a read-modify-write must read all four bits before it writes");
            return;
        }
        chip.ram().set(address, bitsWritten++, bit);
        if (bitsWritten == DisplayRam.WIDTH) {
            advance();
        }
    }

    private void advance() {
        address = (address + 1) % chip.addresses();
        bitsWritten = 0;
        bitsRead = 0;
    }

    private void lose(String rule) {
        if (phase != Phase.LOST) {
            phase = Phase.LOST;
            violations.accept(rule);
        }
    }
}
