package io.fascia.bus.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.SpiLink;
import io.fascia.bus.pi4j.Pi4jChannels;
import io.fascia.kit.bus.Board;
import io.fascia.libc.Errno;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A spidev whose MISO is its MOSI inverted. Its numbers are from linux/spi/spidev.h. */
class SpiDeviceTest {
    private static final SpiLink BY_GPIO = new SpiLink(10, 3, 250_000, false);
    private static final SpiLink BY_ITSELF = new SpiLink(10, 3, 250_000, true);

    private final List<String> calls = new ArrayList<>();
    private int mode;
    private int modeBits = 0xFF;

    @TempDir
    Path dev;

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aTransferHasTheSameLayoutOnBothWordSizes(int pointerSize) throws IOException {
        byte[] in = new byte[3];

        Pi4jChannels.openSpi(kernel(pointerSize), BY_ITSELF).transfer(0, new byte[] {1, 0x0F, 0x55}, in, 1, 2);

        assertThat(calls).containsExactly("mode 00", "2 bytes of 8 bits at 250000 Hz");
        assertThat(in).containsExactly(0, 0xF0, 0xAA);
    }

    @Test
    void aChipThatAGpioLineSelectsLeavesTheControllersSelectStill() throws IOException {
        send(Pi4jChannels.openSpi(kernel(8), BY_GPIO), 3);

        assertThat(mode).isEqualTo(0x43);
    }

    @Test
    void aControllerThatMustMoveItsSelectStillServes() throws IOException {
        modeBits = 0x07;

        send(Pi4jChannels.openSpi(kernel(8), BY_GPIO), 3);

        assertThat(calls).containsExactly("mode 03", "1 bytes of 8 bits at 250000 Hz");
    }

    @Test
    void whatAnEarlierUserLeftIsClearedExceptTheSelectsPolarity() throws IOException {
        mode = 0x40 | 0x08 | 0x04 | 0x03;

        send(Pi4jChannels.openSpi(kernel(8), BY_ITSELF), 0);

        assertThat(mode).isEqualTo(0x04);
    }

    @Test
    void chipsThatShareADeviceEachGetTheirModeAndNoNeedlessCall() throws IOException {
        Kernel kernel = kernel(8);
        Board.SpiChannel matrix = Pi4jChannels.openSpi(kernel, BY_GPIO);
        Board.SpiChannel gamma = Pi4jChannels.openSpi(kernel, BY_GPIO);
        calls.clear();

        send(matrix, 3);
        send(matrix, 3);
        send(gamma, 0);
        send(matrix, 3);

        assertThat(calls).filteredOn(call -> call.startsWith("mode")).containsExactly("mode 43", "mode 40", "mode 43");
    }

    @Test
    void aModeThatTheControllerLacksIsNamed() throws IOException {
        modeBits = 0;
        Board.SpiChannel channel = Pi4jChannels.openSpi(kernel(8), BY_ITSELF);

        assertThatThrownBy(() -> send(channel, 3)).hasMessageContainingAll("spidev10.3 has no SPI mode 3", "GPIO pins");
    }

    @Test
    void aSplitTransferKeepsEveryByteInItsPlace() throws IOException {
        byte[] out = new byte[20_000];
        new Random(1).nextBytes(out);
        byte[] in = new byte[out.length];

        Pi4jChannels.openSpi(kernel(8), BY_GPIO).transfer(0, out, in, 0, out.length);

        for (int index = 0; index < in.length; index++) {
            in[index] ^= (byte) 0xFF;
        }
        assertThat(in).isEqualTo(out);
        assertThat(calls).filteredOn(call -> call.contains("bytes")).hasSize(5);
    }

    private static void send(Board.SpiChannel channel, int mode) throws IOException {
        channel.transfer(mode, new byte[1], new byte[1], 0, 1);
    }

    private Kernel kernel(int pointerSize) throws IOException {
        return new FakeLibc(pointerSize, this::answer).with(dev, "spidev10.3");
    }

    private int answer(FakeLibc libc, int request, ByteBuffer argument) {
        return switch (request) {
            case 0x80016B01 -> {
                argument.put(0, (byte) mode);
                yield 0;
            }
            case 0x40016B01 -> setMode(argument.get(0));
            case 0x40206B00 -> transfer(libc, argument);
            default -> -Errno.ENOTTY;
        };
    }

    private int setMode(int wanted) {
        if ((wanted & ~modeBits) != 0) {
            return -Errno.EINVAL;
        }
        mode = wanted;
        calls.add("mode %02x".formatted(mode));
        return 0;
    }

    private int transfer(FakeLibc libc, ByteBuffer transfer) {
        assertThat(transfer.capacity()).isEqualTo(32);
        int length = transfer.getInt(16);
        if (length > 4096) {
            return -Errno.EMSGSIZE;
        }
        ByteBuffer out = libc.memoryAt(transfer.getLong(0), length);
        ByteBuffer in = libc.memoryAt(transfer.getLong(8), length);
        for (int index = 0; index < length; index++) {
            in.put(index, (byte) ~out.get(index));
        }
        calls.add(length + " bytes of " + transfer.get(26) + " bits at " + transfer.getInt(20) + " Hz");
        return length;
    }
}
