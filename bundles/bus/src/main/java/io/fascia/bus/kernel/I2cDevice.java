package io.fascia.bus.kernel;

import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;

/** One address on {@code /dev/i2c-N}. Its structures hold pointers, so their layout depends on the word size. */
public final class I2cDevice implements AutoCloseable {
    /** The kernel's limit for one message. */
    private static final int MAX_LENGTH = 8192;

    private static final int I2C_SLAVE = 0x0703;
    private static final int I2C_FUNCS = 0x0705;
    private static final int I2C_RDWR = 0x0707;
    private static final int I2C_FUNC_I2C = 1;
    private static final int I2C_M_RD = 1;

    private static final int MESSAGE_FLAGS = 2;
    private static final int MESSAGE_LENGTH = 4;
    private static final int MESSAGE_BUFFER = 8;

    private final DeviceFile file;
    private final I2cLink link;
    private final int pointerSize;
    private final int messageSize;
    private final ByteBuffer transaction;
    private final ByteBuffer messages;
    private final TransferBuffer payload;

    private I2cDevice(DeviceFile file, I2cLink link) {
        this.file = file;
        this.link = link;
        pointerSize = file.libc().pointerSize();
        messageSize = MESSAGE_BUFFER + pointerSize;
        messages = Libc.allocate(2 * messageSize);
        transaction = Libc.allocate(2 * pointerSize);
        putPointer(transaction, 0, file.libc().addressOf(messages));
        payload = new TransferBuffer(file.libc());
    }

    static I2cDevice open(DeviceFile file, I2cLink link) throws IOException {
        try {
            check(file, link);
            return new I2cDevice(file, link);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Asks the adapter's driver, and sends nothing. */
    static void checkAdapter(DeviceFile file) throws IOException {
        Libc libc = file.libc();
        ByteBuffer word = Libc.allocate(libc.pointerSize());
        file.ioctl(I2C_FUNCS, word, "list its functions");
        long functions = libc.pointerSize() == Long.BYTES ? word.getLong(0) : word.getInt(0);
        if ((functions & I2C_FUNC_I2C) == 0) {
            throw new IOException(file.path() + " is an SMBus-only adapter, which cannot make plain I2C transfers;"
                    + " use another bus (i2cdetect -l lists them), or make one on two pins with the i2c-gpio driver");
        }
    }

    private static void check(DeviceFile file, I2cLink link) throws IOException {
        checkAdapter(file);
        // I2C_RDWR itself would talk over a kernel driver's head.
        if (file.libc().ioctl(file.descriptor(), I2C_SLAVE, link.address()) == -Errno.EBUSY) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "%s is busy: a kernel driver holds it (see /sys/bus/i2c/devices/%d-%04x); check the address, or"
                            + " take that driver out of the device tree",
                    link,
                    link.bus(),
                    link.address()));
        }
    }

    /**
     * Writes, then reads after a repeated start. With nothing to write or read, it only calls the address.
     *
     * @throws NoAnswerException if the chip does not acknowledge
     */
    public void exchange(byte[] out, int outOffset, int outLength, byte[] in, int inOffset, int inLength)
            throws IOException {
        if (Math.max(outLength, inLength) > MAX_LENGTH) {
            throw new IOException(file.path() + " takes at most " + MAX_LENGTH + " bytes a message; send fewer");
        }
        ByteBuffer bytes = payload.reserve(outLength + inLength).put(0, out, outOffset, outLength);
        int count = 0;
        if (outLength > 0 || inLength == 0) {
            putMessage(count++, 0, 0, outLength);
        }
        if (inLength > 0) {
            putMessage(count++, I2C_M_RD, outLength, inLength);
        }
        int result = file.tryIoctl(I2C_RDWR, transaction.putInt(pointerSize, count));
        if (result != count) {
            throw failure(result < 0 ? result : -Errno.EIO);
        }
        bytes.get(outLength, in, inOffset, inLength);
    }

    private IOException failure(int result) {
        return switch (-result) {
            // Adapters' drivers do not agree on the number for a missing acknowledge.
            case Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO ->
                new NoAnswerException("no answer from " + link + "; check the chip's power, wiring and address");
            case Errno.ETIMEDOUT ->
                new IOException(file.path() + " timed out; check that SDA and SCL have pull-ups and are not held low");
            default -> file.failure("reach " + link, result);
        };
    }

    private void putMessage(int index, int flags, int start, int length) {
        int message = messageSize * index;
        messages.putShort(message, (short) link.address())
                .putShort(message + MESSAGE_FLAGS, (short) flags)
                .putShort(message + MESSAGE_LENGTH, (short) length);
        putPointer(messages, message + MESSAGE_BUFFER, payload.address() + start);
    }

    private void putPointer(ByteBuffer structure, int index, long address) {
        if (pointerSize == Long.BYTES) {
            structure.putLong(index, address);
        } else {
            structure.putInt(index, (int) address);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
