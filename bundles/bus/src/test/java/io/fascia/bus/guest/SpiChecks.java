package io.fascia.bus.guest;

import static io.fascia.bus.guest.GpioSimChip.RIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.SpiLink;
import io.fascia.kit.bus.Board;
import java.io.IOException;
import java.util.List;

final class SpiChecks {
    private static final int SCLK = 28;
    private static final int MOSI = 29;
    private static final int MISO = 30;
    private static final int SELECT = 31;

    private final Board board = Guest.board("rig");

    public void bytesGoOutMostSignificantBitFirstAndOthersComeIn() throws IOException {
        byte[] out = {0x7E, (byte) 0xA1, 0x3C};
        byte[] in = new byte[3];
        RIG.pull(MISO, true);
        try (Board.SpiChannel spi = board.openSpi(link(true))) {
            spi.transfer(3, out, in, 0, 0);

            KernelTrace trace = KernelTrace.of("gpio:gpio_value", () -> spi.transfer(3, out, in, 1, 2));

            assertThat(trace.bits(SELECT, SCLK, MOSI)).isEqualTo("1010000100111100");
            assertThat(in).containsExactly(0, 0xFF, 0xFF);
        }
    }

    public void anEmptyTransferRestsTheClockForEachSharersMode() throws IOException {
        try (Board.SpiChannel first = board.openSpi(link(false));
                Board.SpiChannel second = board.openSpi(link(false))) {
            var rests = new StringBuilder();
            for (Board.SpiChannel spi : List.of(first, second, first)) {
                spi.transfer(spi == first ? 2 : 0, new byte[0], new byte[0], 0, 0);
                rests.append(RIG.levels(SCLK));
            }

            assertThat(rests).hasToString("101");
        }
    }

    public void aLongTransferIsSplitOnlyUnderAGpioSelect() throws IOException {
        byte[] bytes = new byte[4100];
        try (Board.SpiChannel byGpio = board.openSpi(link(false));
                Board.SpiChannel byItself = board.openSpi(link(true))) {
            KernelTrace trace = KernelTrace.of("spi:spi_transfer_start", () -> {
                assertThatThrownBy(() -> byItself.transfer(0, bytes, bytes, 0, bytes.length))
                        .hasMessageContainingAll("/dev/spidev0.0 cannot send 4100 bytes", "spidev.bufsiz");
                byGpio.transfer(0, bytes, bytes, 0, bytes.length);
            });

            assertThat(trace.find(" len=(\\d+)")).containsExactly("4096", "4");
        }
    }

    private static SpiLink link(boolean ownSelect) {
        return new SpiLink(0, 0, 1_000_000, ownSelect);
    }
}
