package io.fascia.libc;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import io.fascia.kit.host.NativeCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C library through JNA's direct mapping. */
final class JnaLibc implements Libc {
    private static final int O_RDWR = 2;
    private static final int O_CLOEXEC = 0x80000;
    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int MSG_DONTWAIT = 0x40;
    private static final int FOREVER = -1;

    private static @Nullable Libc loaded;

    private JnaLibc() {}

    static synchronized Libc load(Path folder) throws IOException {
        if (loaded == null) {
            bind(folder);
            loaded = new JnaLibc();
        }
        return loaded;
    }

    private static void bind(Path folder) throws IOException {
        String system = System.getProperty("os.name");
        if (!"Linux".equals(system)) {
            throw new IOException("pins need Linux, and this is " + system + "; run with --simulate");
        }
        // Without a search path, JNA runs ldconfig to make one. The C library is loaded already.
        System.getProperties().putIfAbsent("jna.platform.library.path", "/usr/lib");
        Path keptIn = Path.of(System.getProperty("jna.tmpdir", folder.toString()));
        String platform = "com/sun/jna/" + Platform.RESOURCE_PREFIX;
        try {
            new NativeCode(Platform.class, List.of(platform + "/libjnidispatch.so"))
                    .load(keptIn, unpacked -> register(unpacked.resolve(platform)));
        } catch (IOException | LinkageError e) {
            throw new IOException(
                    "JNA's native library cannot be loaded (" + e.getMessage() + "); make " + keptIn
                            + " writable, with 1 MB free and not mounted noexec",
                    e);
        }
    }

    private static void register(Path unpacked) {
        NativeCode.withProperties(
                Map.of("jna.boot.library.path", unpacked.toString(), "jna.nounpack", "true"),
                () -> Native.register(Calls.class, Platform.C_LIBRARY_NAME));
    }

    @Override
    public int pointerSize() {
        return Native.POINTER_SIZE;
    }

    @Override
    public long addressOf(ByteBuffer buffer) {
        long address = Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
        return pointerSize() == Long.BYTES ? address : Integer.toUnsignedLong((int) address);
    }

    @Override
    public int open(Path file) {
        return checked(Calls.open(file.toString(), O_RDWR | O_CLOEXEC));
    }

    @Override
    public int eventfd() {
        return checked(Calls.eventfd(0, O_CLOEXEC));
    }

    @Override
    public int datagramSocket() {
        return checked(Calls.socket(AF_UNIX, SOCK_DGRAM | O_CLOEXEC, 0));
    }

    @Override
    public int sendTo(int descriptor, ByteBuffer message, ByteBuffer address) {
        return checked(
                Calls.sendto(descriptor, message, message.capacity(), MSG_DONTWAIT, address, address.capacity()));
    }

    @Override
    public int close(int descriptor) {
        return checked(Calls.close(descriptor));
    }

    @Override
    public int ioctl(int descriptor, int request, ByteBuffer argument) {
        return checked(Calls.ioctl(descriptor, request, argument));
    }

    @Override
    public int ioctl(int descriptor, int request, int argument) {
        return checked(Calls.ioctl(descriptor, request, argument));
    }

    @Override
    public int ioctlAt(int descriptor, int request, long address) {
        return checked(
                Native.POINTER_SIZE == Long.BYTES
                        ? Calls.ioctl(descriptor, request, address)
                        : Calls.ioctl(descriptor, request, (int) address));
    }

    @Override
    public int read(int descriptor, ByteBuffer buffer) {
        return checked(Calls.read(descriptor, buffer, buffer.capacity()));
    }

    @Override
    public int write(int descriptor, ByteBuffer buffer) {
        return checked(Calls.write(descriptor, buffer, buffer.capacity()));
    }

    @Override
    public int poll(ByteBuffer descriptors, int count) {
        return checked(Calls.poll(descriptors, count, FOREVER));
    }

    @Override
    public String strerror(int errno) {
        return Calls.strerror(errno);
    }

    /** JNA keeps errno for each thread. Its LastErrorException would cost 10 microseconds and 2 kB a failure. */
    private static int checked(int result) {
        return result < 0 ? -Native.getLastError() : result;
    }

    /** An int stands for C's long and size_t too: it is widened in its register, where NativeLong would be garbage. */
    private static final class Calls {
        static native int open(String path, int flags);

        static native int eventfd(int initial, int flags);

        static native int socket(int domain, int type, int protocol);

        static native int sendto(
                int descriptor, ByteBuffer message, int length, int flags, ByteBuffer to, int toLength);

        static native int close(int descriptor);

        static native int ioctl(int descriptor, int request, ByteBuffer argument);

        static native int ioctl(int descriptor, int request, int argument);

        static native int ioctl(int descriptor, int request, long argument);

        static native int read(int descriptor, ByteBuffer buffer, int length);

        static native int write(int descriptor, ByteBuffer buffer, int length);

        static native int poll(ByteBuffer descriptors, int count, int milliseconds);

        static native String strerror(int errno);
    }
}
