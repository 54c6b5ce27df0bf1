package io.fascia.tests.soak.linux;

import com.sun.jna.Pointer;
import io.fascia.libc.Errno;
import java.io.IOException;
import java.nio.ByteBuffer;

/** An open device, as system calls see it. The layouts are those of a 64-bit kernel. */
interface ModelledFile {
    int ioctl(int request, Pointer argument) throws IOException;

    default int read(ByteBuffer buffer) {
        return -Errno.EINVAL;
    }

    default void close() {}
}
