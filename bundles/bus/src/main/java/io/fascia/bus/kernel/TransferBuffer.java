package io.fascia.bus.kernel;

import io.fascia.libc.Libc;
import java.nio.ByteBuffer;

/** Native memory for a transfer's bytes. It grows to the largest transfer, and from then on makes no garbage. */
final class TransferBuffer {
    private final Libc libc;
    private ByteBuffer bytes = Libc.allocate(64);
    private long address;

    TransferBuffer(Libc libc) {
        this.libc = libc;
        address = libc.addressOf(bytes);
    }

    /** A buffer of at least that length, which may be at a new {@link #address}. */
    ByteBuffer reserve(int length) {
        if (length > bytes.capacity()) {
            bytes = Libc.allocate(Math.max(length, 2 * bytes.capacity()));
            address = libc.addressOf(bytes);
        }
        return bytes;
    }

    long address() {
        return address;
    }
}
