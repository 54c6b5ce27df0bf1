package io.fascia.signal.modbus.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.signal.Observation;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.settings.Place;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.DataType;
import io.fascia.signal.modbus.tags.RegisterOrder;
import io.fascia.signal.modbus.tags.Tag;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives one connection's bytes to the Modbus server's reader, handler and memory. */
public final class ModbusServerTarget implements ServerMemory.Listener {
    public static final List<byte[]> SEEDS = Stream.of(
                    "01 0000 0009",
                    "02 0000 0001",
                    "03 0000 007D",
                    "04 0000 0002",
                    "05 0008 FF00",
                    "06 0000 1234",
                    "0F 0000 0009 02 5501",
                    "10 0001 0004 08 7FC00000 41C30000",
                    "16 0000 00F2 0025",
                    "17 0000 0003 0005 0076 EC" + "0102".repeat(118))
            .map(pdu -> pdu.replace(" ", ""))
            .map(pdu -> "00010000%04X01%s".formatted(1 + pdu.length() / 2, pdu))
            .map(HexFormat.of()::parseHex)
            .toList();

    private static final List<ServerTag> TAGS = List.of(
            tag(DataTable.HOLDING, 0, 1, DataType.INT16, Optional.empty()),
            tag(DataTable.HOLDING, 1, 2, DataType.FLOAT32, Optional.empty()),
            tag(DataTable.HOLDING, 3, 2, DataType.STRING, Optional.empty()),
            tag(DataTable.HOLDING, 10, 4, DataType.UINT64, Optional.empty()),
            tag(DataTable.HOLDING, 124, 2, DataType.INT32, Optional.of(Formula.ofSignal("x"))),
            tag(DataTable.HOLDING, 65_535, 1, DataType.UINT16, Optional.empty()),
            tag(DataTable.INPUT, 0, 4, DataType.FLOAT64, Optional.of(Formula.ofSignal("x"))),
            tag(DataTable.COIL, 0, 1, DataType.BOOL, Optional.empty()),
            tag(DataTable.COIL, 8, 1, DataType.BOOL, Optional.empty()),
            tag(DataTable.DISCRETE, 0, 1, DataType.BOOL, Optional.of(Formula.ofSignal("x"))));

    private final FormulaInputs inputs;
    private int writes;

    /** The tags with a formula serve the signal {@code x}. */
    public ModbusServerTarget(FormulaInputs inputs) {
        this.inputs = inputs;
    }

    /** Whether any request was carried out. */
    public boolean serve(byte[] input) throws IOException {
        var memory = new ServerMemory(TAGS, new WrittenWords(), () -> inputs, this);
        var frames = new FrameReader();
        boolean carriedOut = false;
        try (ReadableByteChannel channel = Channels.newChannel(new ByteArrayInputStream(input))) {
            while (true) {
                Optional<RequestFrame> request = frames.read(channel);
                carriedOut |= request.isPresent() && answer(request.get(), memory);
            }
        } catch (EOFException | ProtocolException closed) {
            return carriedOut;
        }
    }

    @Override
    public void written(Tag tag, int[] words, boolean whole) {
        Observation value = TagWords.valueOf(tag, words, Instant.EPOCH);
        assertThat(value.reason().isEmpty()).isEqualTo(value.isGood());
        writes++;
    }

    @Override
    public void problem(String description) {
        assertThat(description).isNotBlank().doesNotContain("\n");
    }

    private boolean answer(RequestFrame request, ServerMemory memory) {
        writes = 0;
        ByteBuffer answer = RequestHandler.answer(request, memory, this::problem);
        assertThat(answer.remaining()).isBetween(9, 260).isEqualTo(6 + answer.getShort(4));
        assertThat(answer.getInt(0)).isEqualTo(request.header().transactionId() << 16);
        assertThat(answer.get(7) & 0x7F).isEqualTo(request.pdu()[0] & 0x7F);
        boolean refused = answer.get(7) < 0;
        if (refused && answer.get(8) != 4) {
            assertThat((int) answer.get(8)).isIn(1, 2, 3, 11);
            assertThat(writes).as("tags that a refused request wrote").isZero();
        }
        return !refused;
    }

    private static ServerTag tag(DataTable table, int address, int count, DataType type, Optional<Formula> value) {
        var tag = new Tag(
                table + "-" + address,
                new AddressRange(1, table, address, count),
                type,
                RegisterOrder.ABCD,
                Optional.empty(),
                type == DataType.STRING ? 2 * count - 1 : 0,
                SignalSettings.PLAIN);
        return new ServerTag(tag, value, new Place("tags.csv", 1, "value"), Optional.empty());
    }
}
