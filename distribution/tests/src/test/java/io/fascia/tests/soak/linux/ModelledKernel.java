package io.fascia.tests.soak.linux;

import com.sun.jna.Pointer;
import io.fascia.kit.bus.Board;
import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Answers the calls on GPIO, SPI and I2C devices, and passes all others to the real kernel. Each open device has a real
 * eventfd as its descriptor, so it can be polled, and a leak shows in {@code /proc}.
 */
final class ModelledKernel implements Libc {
    private final Libc real;
    private final Board wires;
    private final ModelledGpioChip gpio;
    private final Map<Integer, ModelledFile> files = new ConcurrentHashMap<>();

    ModelledKernel(Libc real, Board wires) {
        this.real = real;
        this.wires = wires;
        this.gpio = new ModelledGpioChip(this, real, wires);
    }

    /** Gives a new descriptor to the file that is made for it. */
    int add(IntFunction<ModelledFile> file) {
        int descriptor = real.eventfd();
        files.put(descriptor, file.apply(descriptor));
        return descriptor;
    }

    @Override
    public int open(Path file) {
        String[] nameAndNumbers = file.getFileName().toString().split("(?<=[a-z])(?=\\d+(\\.\\d+)?$)|[-.]");
        int bus = Integer.parseInt(nameAndNumbers[1]);
        return add(descriptor -> switch (nameAndNumbers[0]) {
            case "spidev" -> new ModelledSpiDevice(wires, bus, Integer.parseInt(nameAndNumbers[2]));
            case "i2c" -> new ModelledI2cBus(wires, bus);
            default -> gpio;
        });
    }

    @Override
    public int close(int descriptor) {
        ModelledFile file = files.remove(descriptor);
        if (file != null) {
            file.close();
        }
        return real.close(descriptor);
    }

    @Override
    public int ioctl(int descriptor, int request, ByteBuffer argument) {
        return ioctlAt(descriptor, request, real.addressOf(argument));
    }

    @Override
    public int ioctl(int descriptor, int request, int argument) {
        return ioctlAt(descriptor, request, argument);
    }

    @Override
    public int ioctlAt(int descriptor, int request, long address) {
        ModelledFile file = files.get(descriptor);
        try {
            return file == null ? -Errno.ENOTTY : file.ioctl(request, new Pointer(address));
        } catch (IOException noAcknowledge) {
            return -Errno.EREMOTEIO;
        }
    }

    @Override
    public int read(int descriptor, ByteBuffer buffer) {
        ModelledFile file = files.get(descriptor);
        return file == null ? real.read(descriptor, buffer) : file.read(buffer);
    }

    @Override
    public int write(int descriptor, ByteBuffer buffer) {
        return real.write(descriptor, buffer);
    }

    @Override
    public int poll(ByteBuffer descriptors, int count) {
        return real.poll(descriptors, count);
    }

    @Override
    public int eventfd() {
        return real.eventfd();
    }

    @Override
    public int datagramSocket() {
        return real.datagramSocket();
    }

    @Override
    public int sendTo(int descriptor, ByteBuffer message, ByteBuffer address) {
        return real.sendTo(descriptor, message, address);
    }

    @Override
    public int pointerSize() {
        return real.pointerSize();
    }

    @Override
    public long addressOf(ByteBuffer buffer) {
        return real.addressOf(buffer);
    }

    @Override
    public String strerror(int errno) {
        return real.strerror(errno);
    }
}
