package io.fascia.tests.soak.linux;

import com.sun.jna.Pointer;
import io.fascia.api.bus.I2cLink;
import io.fascia.kit.bus.Board;
import io.fascia.libc.Errno;
import java.io.IOException;

/** {@code /dev/i2c-N}, by the structures of {@code linux/i2c-dev.h}. It takes a write, a read, or one of each. */
record ModelledI2cBus(Board wires, int bus) implements ModelledFile {
    private static final int SLAVE = 0x0703;
    private static final int FUNCTIONS = 0x0705;
    private static final int READ_AND_WRITE = 0x0707;
    private static final int PLAIN_I2C = 1;
    private static final int MESSAGE_BYTES = 16;

    @Override
    public int ioctl(int request, Pointer argument) throws IOException {
        return switch (request) {
            case SLAVE -> 0;
            case FUNCTIONS -> {
                argument.setLong(0, PLAIN_I2C);
                yield 0;
            }
            case READ_AND_WRITE -> exchange(argument.getPointer(0), argument.getInt(8));
            default -> -Errno.ENOTTY;
        };
    }

    private int exchange(Pointer first, int count) throws IOException {
        Pointer last = first.share(MESSAGE_BYTES * (count - 1L));
        byte[] written = isRead(first) ? new byte[0] : first.getPointer(8).getByteArray(0, first.getShort(4));
        byte[] answer = new byte[isRead(last) ? last.getShort(4) : 0];
        try (var channel = wires.openI2c(new I2cLink(bus, first.getShort(0)))) {
            channel.exchange(written, answer);
        }
        last.getPointer(8).write(0, answer, 0, answer.length);
        return count;
    }

    private static boolean isRead(Pointer message) {
        return (message.getShort(2) & 1) != 0;
    }
}
