package io.fascia.bus.kernel;

import io.fascia.api.bus.Line;
import io.fascia.kit.bus.Board;
import io.fascia.libc.Errno;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An open {@code /dev/gpiochipN}, through version 2 of the interface. Its layouts are the same on 32 and 64 bits. */
final class GpioChip implements AutoCloseable {
    private static final String CONSUMER = "fascia";
    private static final int NAME_SIZE = 32;

    private static final int GPIO_GET_CHIPINFO_IOCTL = 0x8044B401;
    private static final int CHIP_SIZE = 68;
    private static final int CHIP_LABEL = 32;
    private static final int CHIP_LINES = 64;

    private static final int GPIO_V2_GET_LINEINFO_IOCTL = 0xC100B405;
    private static final int LINE_SIZE = 256;
    private static final int LINE_CONSUMER = 32;
    private static final int LINE_OFFSET = 64;
    private static final int LINE_FLAGS = 72;
    private static final long GPIO_V2_LINE_FLAG_USED = 1;
    private static final long GPIO_V2_LINE_FLAG_OUTPUT = 8;

    private static final int GPIO_V2_GET_LINE_IOCTL = 0xC250B407;
    private static final int REQUEST_SIZE = 592;
    private static final int REQUEST_CONSUMER = 256;
    private static final int REQUEST_CONFIG = 288;
    private static final int REQUEST_LINES = 560;
    private static final int REQUEST_FD = 588;

    private final DeviceFile file;
    private final Info info;
    private final ByteBuffer line = Libc.allocate(LINE_SIZE);

    /** What a chip says of itself. */
    record Info(Path path, String name, String label, int lines) {
        @Override
        public String toString() {
            return name + " [" + label + "]";
        }
    }

    private GpioChip(DeviceFile file, Info info) {
        this.file = file;
        this.info = info;
    }

    static GpioChip open(Kernel kernel, Path path) throws IOException {
        DeviceFile file = kernel.open(path, DeviceType.GPIO);
        ByteBuffer chip = Libc.allocate(CHIP_SIZE);
        int result = file.tryIoctl(GPIO_GET_CHIPINFO_IOCTL, chip);
        if (result < 0) {
            file.close();
            throw isUnknownCall(result)
                    ? new IOException(path + " is not a GPIO chip; name one such as /dev/gpiochip0")
                    : file.failure("describe itself", result);
        }
        return new GpioChip(file, new Info(path, text(chip, 0), text(chip, CHIP_LABEL), chip.getInt(CHIP_LINES)));
    }

    Info info() {
        return info;
    }

    /** The offsets of all lines with that name; the kernel does not keep names unique. */
    List<Integer> offsetsOf(String name) throws IOException {
        List<Integer> offsets = new ArrayList<>();
        for (int offset = 0; offset < info.lines(); offset++) {
            if (text(describe(offset), 0).equals(name)) {
                offsets.add(offset);
            }
        }
        return offsets;
    }

    /** The lines that a program or the kernel holds. To ask moves none. */
    List<DeviceInventory.UsedLine> usedLines() throws IOException {
        List<DeviceInventory.UsedLine> used = new ArrayList<>();
        for (int offset = 0; offset < info.lines(); offset++) {
            ByteBuffer described = describe(offset);
            long flags = described.getLong(LINE_FLAGS);
            if ((flags & GPIO_V2_LINE_FLAG_USED) != 0) {
                boolean output = (flags & GPIO_V2_LINE_FLAG_OUTPUT) != 0;
                used.add(new DeviceInventory.UsedLine(
                        offset, text(described, 0), output, text(described, LINE_CONSUMER)));
            }
        }
        return used;
    }

    /** Takes the lines, with their first levels in the same call. They stay taken when this chip is closed. */
    DeviceFile request(List<Board.Request> lines, LineConfig config) throws IOException {
        ByteBuffer request = Libc.allocate(REQUEST_SIZE);
        for (int index = 0; index < lines.size(); index++) {
            request.putInt(Integer.BYTES * index, lines.get(index).id().offset());
        }
        request.put(REQUEST_CONSUMER, CONSUMER.getBytes(StandardCharsets.US_ASCII));
        request.put(REQUEST_CONFIG, config.initial(), 0, LineConfig.SIZE);
        request.putInt(REQUEST_LINES, lines.size());
        int result = file.tryIoctl(GPIO_V2_GET_LINE_IOCTL, request);
        if (result < 0) {
            throw refusal(lines, result);
        }
        return new DeviceFile(file.libc(), file.path(), request.getInt(REQUEST_FD));
    }

    private IOException refusal(List<Board.Request> lines, int result) throws IOException {
        for (Board.Request wanted : lines) {
            ByteBuffer described = describe(wanted.id().offset());
            if ((described.getLong(LINE_FLAGS) & GPIO_V2_LINE_FLAG_USED) != 0) {
                return busy(wanted.id().offset(), text(described, 0), text(described, LINE_CONSUMER));
            }
        }
        List<Integer> offsets = lines.stream().map(each -> each.id().offset()).toList();
        boolean watched = lines.stream().anyMatch(each -> each.role() == Line.Role.WATCHED_INPUT);
        return new IOException(file.path() + " refuses the lines " + offsets + " ("
                + file.libc().strerror(-result) + "); choose pins that can "
                + (watched ? "raise an interrupt" : "take that direction") + ", and see the kernel's log (dmesg)");
    }

    private IOException busy(int offset, String name, String consumer) {
        String holder =
                switch (consumer) {
                    case CONSUMER -> "another Fascia runtime holds it; stop that one";
                    case "" -> "the kernel or an unnamed program holds it; free it";
                    default -> "\"" + consumer + "\" holds it; stop that program or take it out of the device tree";
                };
        return new IOException("line " + offset + (name.isEmpty() ? "" : " (" + name + ")") + " of " + file.path()
                + " is busy: " + holder + ", or choose another pin");
    }

    private ByteBuffer describe(int offset) throws IOException {
        // The kernel refuses a request whose padding is not zero.
        line.put(0, new byte[LINE_SIZE]).putInt(LINE_OFFSET, offset);
        int result = file.tryIoctl(GPIO_V2_GET_LINEINFO_IOCTL, line);
        if (isUnknownCall(result)) {
            throw new IOException(file.path() + " lacks version 2 of the GPIO interface; use Linux 5.10 or newer");
        }
        if (result < 0) {
            throw file.failure("describe line " + offset, result);
        }
        return line;
    }

    private static boolean isUnknownCall(int result) {
        return result == -Errno.EINVAL || result == -Errno.ENOTTY;
    }

    private static String text(ByteBuffer buffer, int start) {
        byte[] bytes = new byte[NAME_SIZE];
        buffer.get(start, bytes);
        int length = 0;
        while (length < NAME_SIZE && bytes[length] != 0) {
            length++;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        file.close();
    }
}
