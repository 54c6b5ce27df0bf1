package io.fascia.bus.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.LineId;
import io.fascia.libc.Errno;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels and containers other than the one under QEMU. The numbers are from linux/gpio.h. */
class GpioChipsTest {
    private static final int CHIP_INFO = 0x8044B401;
    private static final int GET_LINE = 0xC250B407;

    @TempDir
    Path dev;

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aRequestHasTheSameLayoutOnBothWordSizes(int pointerSize) throws IOException {
        List<ByteBuffer> requests = new ArrayList<>();
        FakeLibc libc = chip(pointerSize, (kernel, request, argument) -> {
            assertThat(request).isEqualTo(GET_LINE);
            requests.add(argument.putInt(588, kernel.open(dev)));
            return 0;
        });

        new GpioChips(libc.with(dev, "gpiochip4"), "gpiochip4")
                .open(List.of(line(5, Line.Role.OUTPUT), line(9, Line.Role.WATCHED_INPUT)))
                .close();

        ByteBuffer request = requests.get(0);
        assertThat(request.capacity()).isEqualTo(592);
        assertThat(List.of(request.getInt(0), request.getInt(4), request.getInt(560)))
                .containsExactly(5, 9, 2);
        assertThat(request.getLong(288)).as("the default flags").isEqualTo(0x8);
        assertThat(attributes(request)).contains("id 1 value 134 mask 2", "id 2 value 3 mask 1");
        assertThat(libc.openFiles).isEmpty();
    }

    @Test
    void aChipThatAContainerHasRenamedIsOpenedWhereItWasFound() throws IOException {
        FakeLibc libc = chip(8, (kernel, request, argument) -> {
            argument.putInt(588, kernel.open(dev));
            return 0;
        });
        var chips = new GpioChips(libc.with(dev, "gpiochip0"), "gpiochip0");

        assertThat(chips.locate(Pin.of(5))).isEqualTo(new LineId("gpiochip4", 5));
        chips.open(List.of(line(5, Line.Role.OUTPUT)));
        assertThat(libc.openFiles).hasSize(1);
    }

    @Test
    void theDefaultChipIsTheHeaderOfAPi5WhateverItsNumber() throws IOException {
        Kernel kernel = labelled("gpio-brcmstb@107d508500", "pinctrl-rp1").with(dev, "gpiochip0", "gpiochip1");

        assertThat(new GpioChips(kernel, BusKind.DEFAULTS.gpioChip()).locate(Pin.of(5)))
                .isEqualTo(new LineId("gpiochip1", 5));
        assertThat(new GpioChips(kernel, "gpiochip0").locate(Pin.of(5))).isEqualTo(new LineId("gpiochip0", 5));
    }

    @Test
    void elsewhereTheDefaultChipIsTheFirst() throws IOException {
        Kernel kernel = labelled("gpio-0-31", "gpio-32-63").with(dev, "gpiochip0", "gpiochip1");

        assertThat(new GpioChips(kernel, BusKind.DEFAULTS.gpioChip()).locate(Pin.of(5)))
                .isEqualTo(new LineId("gpiochip0", 5));
    }

    @Test
    void aPi5WhoseHeaderIsHiddenDoesNotGetItsInnerLinesDriven() throws IOException {
        var chips =
                new GpioChips(labelled("gpio-brcmstb@107d508500").with(dev, "gpiochip0"), BusKind.DEFAULTS.gpioChip());

        assertThatThrownBy(() -> chips.locate(Pin.of(5))).hasMessageContaining("is not the header");
    }

    @Test
    void aChipWithTwoFilesIsStillOneChip() throws IOException {
        FakeLibc libc = chip(8, (kernel, request, argument) -> 0);
        var chips = new GpioChips(libc.with(dev, "gpiochip0", "gpiochip4"), "pinctrl-rp1");

        assertThat(chips.locate(Pin.of(5))).isEqualTo(new LineId("gpiochip4", 5));
    }

    @Test
    void aKernelWithOnlyTheFirstInterfaceIsToldFromABadPin() throws IOException {
        FakeLibc libc = chip(8, (kernel, request, argument) -> -Errno.EINVAL);
        var chips = new GpioChips(libc.with(dev, "gpiochip4"), "gpiochip4");

        assertThatThrownBy(() -> chips.open(List.of(line(5, Line.Role.OUTPUT))))
                .hasMessageContainingAll("gpiochip4", "Linux 5.10 or newer");
        assertThat(libc.openFiles).isEmpty();
    }

    @Test
    void aLineWithNoInterruptSaysSo() throws IOException {
        FakeLibc libc = chip(8, (kernel, request, argument) -> request == GET_LINE ? -Errno.ENXIO : 0);
        var chips = new GpioChips(libc.with(dev, "gpiochip4"), "gpiochip4");

        assertThatThrownBy(() -> chips.open(List.of(line(9, Line.Role.WATCHED_INPUT))))
                .hasMessageContainingAll("gpiochip4 refuses the lines [9]", "raise an interrupt");
    }

    @Test
    void aDeviceThatTheContainerForbidsNamesTheOptionThatAllowsIt() throws IOException {
        FakeLibc libc = chip(8, (kernel, request, argument) -> 0);
        libc.openError = Errno.EPERM;
        var chips = new GpioChips(libc.with(dev, "gpiochip0"), "gpiochip0");

        assertThatThrownBy(() -> chips.locate(Pin.of(5)))
                .hasMessageContainingAll("no permission to open " + dev.resolve("gpiochip0"), "--device");
    }

    private static List<String> attributes(ByteBuffer request) {
        return IntStream.range(0, request.getInt(288 + 8))
                .map(index -> 288 + 32 + 24 * index)
                .mapToObj(at -> "id %d value %x mask %x"
                        .formatted(request.getInt(at), request.getLong(at + 8), request.getLong(at + 16)))
                .toList();
    }

    private static Board.Request line(int offset, Line.Role role) {
        return new Board.Request(new LineId("gpiochip4", offset), role, Line.Idle.HIGH);
    }

    private static FakeLibc labelled(String... labels) {
        return new FakeLibc(8, (libc, request, argument) -> {
            String name = libc.lastOpened.getFileName().toString();
            String label = labels[Integer.parseInt(name.substring("gpiochip".length()))];
            argument.put(0, name.getBytes(StandardCharsets.US_ASCII))
                    .put(32, label.getBytes(StandardCharsets.US_ASCII))
                    .putInt(64, 32);
            return 0;
        });
    }

    private static FakeLibc chip(int pointerSize, FakeLibc.Device lines) {
        return new FakeLibc(pointerSize, (libc, request, argument) -> {
            if (request != CHIP_INFO) {
                return lines.answer(libc, request, argument);
            }
            argument.put(0, "gpiochip4".getBytes(StandardCharsets.US_ASCII))
                    .put(32, "pinctrl-rp1".getBytes(StandardCharsets.US_ASCII))
                    .putInt(64, 54);
            return 0;
        });
    }
}
