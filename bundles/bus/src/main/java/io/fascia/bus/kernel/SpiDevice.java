package io.fascia.bus.kernel;

import io.fascia.api.bus.SpiLink;
import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One user's handle on {@code /dev/spidevB.S}. Its layouts are the same on 32 and 64 bits. */
public final class SpiDevice implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(SpiDevice.class.getName());

    private static final int SPI_IOC_MESSAGE_1 = 0x40206B00;
    private static final int SPI_IOC_RD_MODE = 0x80016B01;
    private static final int SPI_IOC_WR_MODE = 0x40016B01;
    private static final int SPI_CS_HIGH = 0x04;
    private static final int SPI_NO_CS = 0x40;
    private static final int UNKNOWN = -1;

    private static final int TRANSFER_SIZE = 32;
    private static final int TRANSFER_RX = 8;
    private static final int TRANSFER_LENGTH = 16;
    private static final int TRANSFER_HERTZ = 20;
    private static final int TRANSFER_BITS = 26;

    private final DeviceFile file;
    private final SpiLink link;
    private final Node node;
    private final ByteBuffer transfer = Libc.allocate(TRANSFER_SIZE);
    private final ByteBuffer modeByte = Libc.allocate(1);
    private final TransferBuffer payload;
    private int selectFlags;
    private int limit = Integer.MAX_VALUE;

    /** The kernel keeps one mode for all handles on a device, so they share what they know of it, under this lock. */
    static final class Node {
        private int mode = UNKNOWN;
    }

    private SpiDevice(DeviceFile file, SpiLink link, Node node) {
        this.file = file;
        this.link = link;
        this.node = node;
        payload = new TransferBuffer(file.libc());
        transfer.putInt(TRANSFER_HERTZ, link.hertz()).put(TRANSFER_BITS, (byte) Byte.SIZE);
    }

    static SpiDevice open(DeviceFile file, SpiLink link, Node node) throws IOException {
        var device = new SpiDevice(file, link, node);
        try {
            device.chooseSelect();
            return device;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private void chooseSelect() throws IOException {
        synchronized (node) {
            node.mode = UNKNOWN;
            file.ioctl(SPI_IOC_RD_MODE, modeByte, "tell its mode");
            int mode = Byte.toUnsignedInt(modeByte.get(0));
            // The select's polarity is the device tree's business.
            selectFlags = mode & SPI_CS_HIGH;
            if (link.ownSelect()) {
                return;
            }
            if (file.tryIoctl(SPI_IOC_WR_MODE, modeByte.put(0, (byte) (mode | SPI_NO_CS))) == 0) {
                selectFlags |= SPI_NO_CS;
            } else {
                LOG.log(
                        System.Logger.Level.INFO,
                        file.path() + " moves its own chip select with every transfer; leave that pin unconnected");
            }
        }
    }

    /**
     * Shifts bytes out and in, MSB first, in mode 0 to 3. What passes spidev's limit of size goes in pieces if the
     * chip is selected by a GPIO line, and is refused whole if not.
     */
    public void transfer(int mode, byte[] out, int outOffset, byte[] in, int inOffset, int length) throws IOException {
        synchronized (node) {
            enter(mode);
            int done = 0;
            do {
                int piece = Math.min(length - done, limit);
                ByteBuffer bytes = payload.reserve(piece).put(0, out, outOffset + done, piece);
                if (send(piece)) {
                    bytes.get(0, in, inOffset + done, piece);
                    done += piece;
                }
            } while (done < length);
        }
    }

    private void enter(int mode) throws IOException {
        int wanted = mode | selectFlags;
        if (node.mode != wanted) {
            node.mode = UNKNOWN;
            int result = file.tryIoctl(SPI_IOC_WR_MODE, modeByte.put(0, (byte) wanted));
            if (result == -Errno.EINVAL) {
                throw new IOException(file.path() + " has no SPI mode " + mode
                        + "; use another SPI controller, or GPIO pins for the clock and data");
            }
            if (result < 0) {
                throw file.failure("change its mode", result);
            }
            node.mode = wanted;
        }
    }

    /** Returns false, having sent nothing, if the piece was too long and the limit has been lowered. */
    private boolean send(int length) throws IOException {
        long address = length == 0 ? 0 : payload.address();
        transfer.putLong(0, address).putLong(TRANSFER_RX, address).putInt(TRANSFER_LENGTH, length);
        int result = file.tryIoctl(SPI_IOC_MESSAGE_1, transfer);
        if (result >= 0) {
            return true;
        }
        if (result == -Errno.EMSGSIZE && length > 1) {
            if (link.ownSelect()) {
                throw new IOException(file.path() + " cannot send " + length + " bytes under one chip select; raise"
                        + " spidev.bufsiz (4096 by default) on the kernel's command line");
            }
            limit = Integer.highestOneBit(length - 1);
            return false;
        }
        if (result == -Errno.EINVAL) {
            throw new IOException(file.path() + " refuses a transfer at " + link.hertz()
                    + " Hz; choose a rate that the controller has, or GPIO pins for the clock and data");
        }
        throw file.failure("transfer", result);
    }

    @Override
    public void close() {
        file.close();
    }
}
