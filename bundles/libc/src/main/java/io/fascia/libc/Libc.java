package io.fascia.libc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * System calls, which make no garbage. As in the kernel, a call that fails returns its {@link Errno} negated. Buffers
 * come from {@link #allocate}, and are used from their first byte whatever their position.
 */
@ProviderType
public interface Libc {
    /**
     * Binds the calls, the first time that it is asked.
     *
     * @param folder where JNA's native library is kept, unless {@code jna.tmpdir} names another place
     */
    static Libc load(Path folder) throws IOException {
        return JnaLibc.load(folder);
    }

    /** Zeroed memory that the kernel can be pointed to. */
    static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    /** The size of a pointer and of a C {@code long}: 4 or 8. */
    int pointerSize();

    /** For a structure that points to the buffer. The caller keeps the buffer reachable meanwhile. */
    long addressOf(ByteBuffer buffer);

    /** Opens a file for reading and writing. Child processes do not inherit it. */
    int open(Path file);

    /** Opens a counter that one thread writes to, to wake another from {@link #poll}. */
    int eventfd();

    /** Opens a Unix datagram socket, which the JDK does not offer. */
    int datagramSocket();

    /** Sends the whole message to a {@code sockaddr} that fills its buffer. It never waits for room. */
    int sendTo(int descriptor, ByteBuffer message, ByteBuffer address);

    int close(int descriptor);

    int ioctl(int descriptor, int request, ByteBuffer argument);

    int ioctl(int descriptor, int request, int argument);

    /** For a buffer whose {@linkplain #addressOf address} is known, which JNA would otherwise look up at every call. */
    int ioctlAt(int descriptor, int request, long address);

    /** Reads up to the buffer's capacity. */
    int read(int descriptor, ByteBuffer buffer);

    /** Writes the whole buffer. */
    int write(int descriptor, ByteBuffer buffer);

    /** Waits, with no time limit, for any of that many {@code pollfd} structures. */
    int poll(ByteBuffer descriptors, int count);

    /** The system's words for an error. */
    String strerror(int errno);
}
