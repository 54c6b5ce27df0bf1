package io.fascia.bus.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A kernel of either word size, for what the one under QEMU cannot be made to do. Its ioctls are the test's. */
public final class FakeLibc implements Libc {
    /** High enough to show up a pointer that is taken for a signed number. */
    private static final long FIRST_ADDRESS = 0xB000_0000L;

    private static final int SPACING = 1 << 20;

    final Set<Integer> openFiles = new HashSet<>();
    int openError;
    Path lastOpened;

    private final int pointerSize;
    private final Device device;
    private final List<ByteBuffer> mapped = new ArrayList<>();
    private int nextDescriptor = 3;

    /** Answers an ioctl. */
    public interface Device {
        int answer(FakeLibc libc, int request, ByteBuffer argument);
    }

    public FakeLibc(int pointerSize, Device device) {
        this.pointerSize = pointerSize;
        this.device = device;
    }

    /** A kernel that has these device files. */
    public Kernel with(Path folder, String... files) throws IOException {
        for (String file : files) {
            Files.createFile(folder.resolve(file));
        }
        return new Kernel(folder, () -> this);
    }

    public ByteBuffer memoryAt(long address, int length) {
        long offset = address - FIRST_ADDRESS;
        return mapped.get(Math.toIntExact(offset / SPACING))
                .slice((int) (offset % SPACING), length)
                .order(ByteOrder.nativeOrder());
    }

    long pointerIn(ByteBuffer structure, int index) {
        return pointerSize == 8 ? structure.getLong(index) : Integer.toUnsignedLong(structure.getInt(index));
    }

    @Override
    public int pointerSize() {
        return pointerSize;
    }

    @Override
    public long addressOf(ByteBuffer buffer) {
        mapped.add(buffer);
        return FIRST_ADDRESS + (long) SPACING * (mapped.size() - 1);
    }

    @Override
    public int open(Path file) {
        lastOpened = file;
        if (openError != 0) {
            return -openError;
        }
        openFiles.add(nextDescriptor);
        return nextDescriptor++;
    }

    @Override
    public int close(int descriptor) {
        assertThat(openFiles.remove(descriptor)).as("%d was open", descriptor).isTrue();
        return 0;
    }

    @Override
    public int ioctl(int descriptor, int request, ByteBuffer argument) {
        return device.answer(this, request, argument);
    }

    @Override
    public int ioctl(int descriptor, int request, int argument) {
        return 0;
    }

    @Override
    public int ioctlAt(int descriptor, int request, long address) {
        return ioctl(descriptor, request, mapped.get(Math.toIntExact((address - FIRST_ADDRESS) / SPACING)));
    }

    @Override
    public int eventfd() {
        return -Errno.EINVAL;
    }

    @Override
    public int datagramSocket() {
        return -Errno.EINVAL;
    }

    @Override
    public int sendTo(int descriptor, ByteBuffer message, ByteBuffer address) {
        return -Errno.EINVAL;
    }

    @Override
    public int read(int descriptor, ByteBuffer buffer) {
        return -Errno.EINVAL;
    }

    @Override
    public int write(int descriptor, ByteBuffer buffer) {
        return -Errno.EINVAL;
    }

    @Override
    public int poll(ByteBuffer descriptors, int count) {
        return -Errno.EINVAL;
    }

    @Override
    public String strerror(int errno) {
        return "error " + errno;
    }
}
