package io.fascia.driver.holtek;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.fascia.api.ComponentId;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.device.DeviceKeys.SpiNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FramerTest {
    private static final ComponentId ID = new ComponentId("holtek", "test");
    private static final Protocol SEVEN_BITS = new Protocol(7, 500, 1000, 250);
    private static final Protocol SIX_BITS = new Protocol(6, 4000, 4000, 4000);
    private static final Wiring GPIO = new SerialPins.Gpio(Pin.of(2), Pin.of(3), Optional.empty())
            .wiring(ID, List.of(SerialPins.select(Pin.of(1))), SEVEN_BITS, Map.of());
    private static final Wiring SPI = new SerialPins.Spi(new SpiNode(0, 0)).wiring(ID, List.of(), SEVEN_BITS, Map.of());

    @Test
    void commandsShareOneModeAndEachHasASpareBit() throws IOException {
        var frame = new Frame();
        new Framer(GPIO, SEVEN_BITS).commands(frame, 0, 0x00, 0x20, 0x01, 0x03, 0xAF);

        assertThat(RecordedBits.on(GPIO, frame).transactions)
                .containsExactly("100000000000001000000000000010000000110101011110");
    }

    @Test
    void spiPadsCommandsWithZeros() throws IOException {
        var frame = new Frame();
        new Framer(SPI, SEVEN_BITS).commands(frame, 0, 0xA7);

        assertThat(RecordedBits.on(SPI, frame).transactions).containsExactly("100" + "101001110" + "0000");
    }

    @Test
    void oneBitCostsFourteenAndNoChangeCostsNothing() throws IOException {
        Ram ram = known(64);
        ram.light(4 * 10 + 3);

        assertThat(write(GPIO, SEVEN_BITS, ram).transactions).containsExactly("101" + "0001010" + "0001");
        assertThat(write(GPIO, SEVEN_BITS, ram).moves).isZero();
    }

    @Test
    void theSmallerChipHasSixAddressBits() throws IOException {
        Ram ram = known(32);
        ram.set(31, 0b0011);

        assertThat(write(GPIO, SIX_BITS, ram).transactions).containsExactly("101" + "011111" + "1100");
    }

    @Test
    void aForgottenRamIsSentWholeInOneRun() throws IOException {
        Ram ram = known(64);
        ram.forget();

        assertThat(write(GPIO, SEVEN_BITS, ram).transactions)
                .singleElement()
                .asString()
                .hasSize(266);
    }

    @Test
    void spiPadsAWriteWithTheFollowingAddressesAndWrapsToZero() throws IOException {
        var ram = new Ram(64);
        ram.set(0, 0b0010);
        write(SPI, SEVEN_BITS, ram);
        ram.set(63, 0b1000);

        assertThat(write(SPI, SEVEN_BITS, ram).transactions).containsExactly("101" + "0111111" + "0001" + "01");
    }

    @Property(seed = "1632", tries = 200)
    void aFrameTakesTwoMovesABitAndNeverMoreThanARewrite(@ForAll long changed) throws IOException {
        RecordedBits tap = write(GPIO, SEVEN_BITS, changedAt(changed));

        assertThat(tap.bitCount()).isLessThanOrEqualTo(266);
        assertThat(tap.moves).isLessThanOrEqualTo(2 * tap.bitCount() + 4 * tap.transactions.size());
    }

    @Property(seed = "1621", tries = 300)
    void noSplitIsCheaperThanTheOneSent(
            @ForAll @Size(min = 1, max = 11) Set<@IntRange(max = 40) Integer> addresses, @ForAll boolean spi)
            throws IOException {
        long changed = addresses.stream().mapToLong(address -> 1L << address).sum();
        RecordedBits tap = write(spi ? SPI : GPIO, SEVEN_BITS, changedAt(changed));

        assertThat(addressesSetBy(tap)).isEqualTo(changed);
        assertThat(tap.bitCount()).isEqualTo(cheapestOfAll(List.copyOf(new TreeSet<>(addresses)), spi ? 8 : 1));
        assertThat(tap.transfers).isEqualTo(spi ? tap.transactions.size() : 0);
    }

    @Test
    void refillingAFrameMakesNoGarbage() {
        var framer = new Framer(GPIO, SEVEN_BITS);
        var frame = new Frame();
        var ram = new Ram(64);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            ram.forget();
            framer.write(frame.clear(), 0, ram);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }

    @Test
    void aClockIsNeverFasterThanAsked() {
        assertThat(Protocol.halfPeriodNanos(1000)).isEqualTo(500);
        assertThat(Protocol.halfPeriodNanos(300)).isEqualTo(1667);
        assertThat(new Protocol(6, 1667, 2000, 4000).hertz()).isBetween(299_000, 300_000);
    }

    /** Tries every choice of where to break between the changed addresses. */
    private static int cheapestOfAll(List<Integer> addresses, int word) {
        int cheapest = Integer.MAX_VALUE;
        for (int breaks = 0; breaks < 1 << (addresses.size() - 1); breaks++) {
            int bits = 0;
            int first = 0;
            for (int last = 0; last < addresses.size(); last++) {
                if (last == addresses.size() - 1 || (breaks >> last & 1) == 1) {
                    int run = 10 + 4 * (addresses.get(last) - addresses.get(first) + 1);
                    bits += run + Math.floorMod(-run, word);
                    first = last + 1;
                }
            }
            cheapest = Math.min(cheapest, bits);
        }
        return cheapest;
    }

    private static long addressesSetBy(RecordedBits tap) {
        long set = 0;
        for (String bits : tap.transactions) {
            int address = Integer.parseInt(bits.substring(3, 10), 2);
            for (int at = 10; at + 4 <= bits.length(); at += 4) {
                set |= (bits.charAt(at) == '1' ? 1L : 0L) << address++;
            }
        }
        return set;
    }

    private static Ram changedAt(long addresses) throws IOException {
        Ram ram = known(64);
        IntStream.range(0, 64).forEach(address -> ram.set(address, (int) (addresses >> address & 1)));
        return ram;
    }

    private static Ram known(int size) throws IOException {
        var ram = new Ram(size);
        write(GPIO, SEVEN_BITS, ram);
        return ram;
    }

    private static RecordedBits write(Wiring wiring, Protocol protocol, Ram ram) throws IOException {
        var frame = new Frame();
        new Framer(wiring, protocol).write(frame, 0, ram);
        return RecordedBits.on(wiring, frame);
    }
}
