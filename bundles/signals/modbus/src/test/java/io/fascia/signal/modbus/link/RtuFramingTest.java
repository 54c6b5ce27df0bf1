package io.fascia.signal.modbus.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.testkit.SteppedTime;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any value, address, echo and splitting into pieces gives the right answer or none. */
class RtuFramingTest {
    private static final AddressRange REGISTER = new AddressRange(1, DataTable.HOLDING, 7, 1);
    private static final String WRITE_42 = "01060007002ab9d4";

    private final Random random = new Random(16);
    private final SteppedTime time = new SteppedTime(Instant.EPOCH);
    private ScriptedStream line;
    private Transport link;

    @ParameterizedTest
    @CsvSource({"false, true", "true, true", "true, false", "false, false"})
    void aSoundDeviceIsAlwaysReadAndAMissingOneNever(boolean echo, boolean present) throws IOException {
        for (int round = 0; round < 600; round++) {
            AddressRange range = awkwardRange();
            byte[] data = awkwardData(range);
            connect(
                    echo,
                    request -> !present
                            ? ""
                            : request[4] == 0 && request[5] == 0
                                    ? withCrc("%02x%02x03".formatted(request[0], (byte) (request[1] | 0x80)))
                                    : withCrc(
                                            "%02x%02x%02x".formatted(request[0], request[1], data.length) + hex(data)));

            for (int poll = 0; poll < 2; poll++) {
                if (present) {
                    assertThat(link.read(range)).as("%s", range).isEqualTo(data);
                } else {
                    assertThatThrownBy(() -> link.read(range), "%s", range)
                            .isInstanceOf(SilenceException.class)
                            .hasMessageContaining("did not answer within 1s");
                }
            }
        }
    }

    @Test
    void anEchoWhoseStartHasARightChecksumIsNoAnswer() {
        connect(true, request -> "");

        assertThatThrownBy(() -> link.read(new AddressRange(4, DataTable.HOLDING, 688, 1)))
                .hasMessageContaining("did not answer");
    }

    @Test
    void theSameBytesAreAnAnswerOnALineThatDoesNotEcho() throws IOException {
        connect(false, request -> request[5] == 0 ? "" : withCrc("040302b000"));

        assertThat(hex(link.read(new AddressRange(4, DataTable.HOLDING, 688, 1))))
                .isEqualTo("b000");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aWriteIsConfirmedByItsAnswerAndNotByItsEcho(boolean echo, boolean readBefore) throws IOException {
        Queue<String> confirmations = new ArrayDeque<>(List.of(WRITE_42, ""));
        connect(
                echo,
                request ->
                        request[1] == 6 ? confirmations.remove() : withCrc(request[5] == 0 ? "018303" : "0103020000"));
        if (readBefore) {
            link.read(REGISTER);
        }

        link.write(Request.writeRegister(REGISTER, 42), () -> true);
        assertThatThrownBy(() -> link.write(Request.writeRegister(REGISTER, 42), () -> true))
                .isInstanceOf(SilenceException.class);
        assertThatThrownBy(() -> link.write(Request.writeRegister(REGISTER, 42), () -> true))
                .isInstanceOf(NotSentException.class);
        assertThat(line.written).filteredOn(WRITE_42::equals).hasSize(2);
    }

    @Test
    void aWriteWithADamagedAnswerIsNotSentAgain() {
        connect(false, request -> WRITE_42.replace("b9d4", "0000"));

        assertThatThrownBy(() -> link.write(Request.writeRegister(REGISTER, 42), () -> true))
                .isInstanceOf(SilenceException.class);
        assertThat(line.written).containsExactly(WRITE_42);
    }

    private void connect(boolean echo, Function<byte[], String> device) {
        line = new ScriptedStream(time);
        line.peer = request -> {
            int echoEnds = echo ? sendInPieces(1, hex(request)) : 0;
            sendInPieces(echoEnds + random.nextInt(1, 300), device.apply(request));
        };
        link = new RtuTransport(
                line, Duration.ofMillis(1), new LinkTiming(Duration.ofSeconds(1), Duration.ZERO, Duration.ZERO), time);
    }

    /** Gives the time of the last piece. Some pauses are longer than the end of a damaged frame takes. */
    private int sendInPieces(int from, String hex) {
        int at = from;
        int longPauses = 3;
        for (int start = 0; start < hex.length(); ) {
            int end = Math.min(hex.length(), start + 2 * random.nextInt(1, random.nextBoolean() ? 2 : 40));
            at += random.nextInt(4) == 0 && longPauses-- > 0 ? 70 : random.nextInt(2);
            line.send(at, hex.substring(start, end));
            start = end;
        }
        return at;
    }

    /** Often one whose request begins as its answer does: the address's high byte is the answer's length. */
    private AddressRange awkwardRange() {
        DataTable table = DataTable.values()[random.nextInt(4)];
        int registers = random.nextInt(1, random.nextBoolean() ? 4 : 126);
        int count = table.holdsBits() ? random.nextInt(1, 16 * registers + 1) : registers;
        int high = random.nextBoolean() ? new AddressRange(1, table, 0, count).bytes() : random.nextInt(240);
        return new AddressRange(random.nextInt(1, 248), table, 256 * high + random.nextInt(256), count);
    }

    /** Often values that go on as the request does, or that hold a whole frame. */
    private byte[] awkwardData(AddressRange range) {
        byte[] data = new byte[range.bytes()];
        random.nextBytes(data);
        byte[] request = RtuFrames.frame(Request.read(range));
        byte[] inside =
                switch (random.nextInt(4)) {
                    case 0 -> Arrays.copyOfRange(request, 3, request.length);
                    case 1 -> request;
                    case 2 ->
                        HexFormat.of().parseHex(withCrc("%02x%02x02".formatted(request[0], (byte)
                                        (request[1] | 0x80))));
                    default -> new byte[0];
                };
        System.arraycopy(inside, 0, data, 0, Math.min(inside.length, data.length));
        return data;
    }

    /** As the Modbus serial line guide defines it, bit by bit. */
    private static String withCrc(String hex) {
        int crc = 0xFFFF;
        for (byte next : HexFormat.of().parseHex(hex)) {
            crc ^= next & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
            }
        }
        return hex + "%02x%02x".formatted(crc & 0xFF, crc >> 8);
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
