package io.fascia.tests.soak.linux;

import com.sun.jna.Pointer;
import io.fascia.api.bus.SpiLink;
import io.fascia.kit.bus.Board;
import io.fascia.libc.Errno;
import java.io.IOException;
import java.io.UncheckedIOException;

/** {@code /dev/spidevB.S}, by the structures of {@code linux/spi/spidev.h}. */
final class ModelledSpiDevice implements ModelledFile {
    private static final int MESSAGE_OF_ONE_TRANSFER = 0x40206B00;
    private static final int READ_MODE = 0x80016B01;
    private static final int WRITE_MODE = 0x40016B01;
    private static final int CLOCK_MODES = 3;
    private static final int NO_SELECT = 0x40;

    private final Board wires;
    private final int bus;
    private final int select;
    private byte mode;

    ModelledSpiDevice(Board wires, int bus, int select) {
        this.wires = wires;
        this.bus = bus;
        this.select = select;
        try {
            // This puts the select line at rest.
            wires.openSpi(new SpiLink(bus, select, 1, true)).close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public int ioctl(int request, Pointer argument) throws IOException {
        switch (request) {
            case READ_MODE -> argument.setByte(0, mode);
            case WRITE_MODE -> mode = argument.getByte(0);
            case MESSAGE_OF_ONE_TRANSFER -> {
                return transfer(argument);
            }
            default -> {
                return -Errno.ENOTTY;
            }
        }
        return 0;
    }

    private int transfer(Pointer transfer) throws IOException {
        int length = transfer.getInt(16);
        byte[] out = length == 0 ? new byte[0] : transfer.getPointer(0).getByteArray(0, length);
        byte[] in = new byte[length];
        try (var channel = wires.openSpi(new SpiLink(bus, select, transfer.getInt(20), (mode & NO_SELECT) == 0))) {
            channel.transfer(mode & CLOCK_MODES, out, in, 0, length);
        }
        if (length > 0) {
            transfer.getPointer(8).write(0, in, 0, length);
        }
        return length;
    }
}
