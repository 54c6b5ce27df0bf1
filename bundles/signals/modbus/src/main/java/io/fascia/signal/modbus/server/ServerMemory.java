package io.fascia.signal.modbus.server;

import static com.digitalpetri.modbus.ExceptionCode.GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE;
import static com.digitalpetri.modbus.ExceptionCode.ILLEGAL_DATA_ADDRESS;
import static com.digitalpetri.modbus.ExceptionCode.SLAVE_DEVICE_FAILURE;

import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The registers and coils that clients see. A formula is worked out when it is read, so its result is never old. */
final class ServerMemory {
    /** What clients send to a server that is no gateway. */
    private static final Set<Integer> ANY_UNIT = Set.of(0, 255);

    private static final int ALL_BITS = 0xFFFF;

    private final AddressMap map = new AddressMap();
    private final WrittenWords written;
    private final Supplier<FormulaInputs> inputs;
    private final Listener listener;

    /** What the server does with the news. */
    interface Listener {
        /** The words are the tag's own. If it was not written whole, the rest is as it was. */
        void written(Tag tag, int[] words, boolean whole);

        void problem(String description);
    }

    /** The inputs are asked for at each read, which may follow a write in the same request. */
    ServerMemory(List<ServerTag> tags, WrittenWords written, Supplier<FormulaInputs> inputs, Listener listener) {
        this.written = written;
        this.inputs = inputs;
        this.listener = listener;
        tags.forEach(map::add);
        written.keepOnly(address -> map.touching(address).stream().anyMatch(row -> !row.isServed()));
    }

    /** The device that a request's unit id means. */
    int device(int unit) throws BadRequestException {
        Set<Integer> devices = map.devices();
        if (devices.contains(unit)) {
            return unit;
        }
        if (devices.size() == 1 && ANY_UNIT.contains(unit)) {
            return devices.iterator().next();
        }
        throw new BadRequestException(
                GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE,
                "no tag has the device " + unit + "; check the client's unit id");
    }

    int[] read(AddressRange range) throws BadRequestException {
        List<ServerTag> rows = tagsIn(range);
        FormulaInputs now = inputs.get();
        int[] words = written.get(range);
        for (ServerTag row : rows) {
            if (row.isServed()) {
                int[] own = serve(row, now);
                int offset = row.range().address() - range.address();
                for (int at = Math.max(0, offset); at < Math.min(words.length, offset + own.length); at++) {
                    words[at] |= own[at - offset];
                }
            }
        }
        return words;
    }

    /** Takes all of the words, or none. */
    void write(AddressRange range, int[] words) throws BadRequestException {
        List<Tag> tags = writableTagsIn(range);
        for (Tag tag : tags) {
            int offset = tag.block().address() - range.address();
            int[] own = Arrays.copyOfRange(words, offset, offset + tag.block().count());
            written.put(tag.block(), own);
            listener.written(tag, own, true);
        }
    }

    /** Changes the bits of one register that are not kept. That says nothing new about the others. */
    void writeBits(AddressRange register, int kept, int bits) throws BadRequestException {
        List<Tag> tags = writableTagsIn(register);
        int[] word = {(written.get(register)[0] & kept) | (bits & ~kept)};
        written.put(register, word);
        for (Tag tag : tags) {
            int own = tag.bit().isPresent() ? TagWords.ofBits(tag, 1)[0] : ALL_BITS;
            if ((own & ~kept) != 0) {
                listener.written(tag, word, (own & kept) == 0);
            }
        }
    }

    /** There may be unlisted addresses between them, since PLCs move whole blocks. */
    List<ServerTag> tagsIn(AddressRange range) throws BadRequestException {
        List<ServerTag> rows = map.touching(range);
        if (rows.isEmpty() || !map.spans(range)) {
            throw new BadRequestException(
                    ILLEGAL_DATA_ADDRESS,
                    range.describe() + (rows.isEmpty() ? " has no tag" : " goes beyond the listed addresses")
                            + "; check the request, whose addresses count from 0, or add rows");
        }
        return rows;
    }

    private List<Tag> writableTagsIn(AddressRange range) throws BadRequestException {
        List<ServerTag> rows = tagsIn(range);
        for (ServerTag row : rows) {
            if (row.isServed()) {
                throw new BadRequestException(
                        ILLEGAL_DATA_ADDRESS, row.describe() + " has a value formula, so a client can only read it");
            }
            // Half of a new number with half of an old one would look like a live value.
            if (!range.contains(row.range())) {
                throw new BadRequestException(
                        ILLEGAL_DATA_ADDRESS, row.describe() + " must be written whole, with function 16");
            }
        }
        return rows.stream().map(ServerTag::tag).toList();
    }

    private int[] serve(ServerTag row, FormulaInputs now) throws BadRequestException {
        try {
            return TagWords.of(row.tag(), row.value().orElseThrow(), now);
        } catch (InvalidValueException dead) {
            String reason = row.describe() + " " + dead.getMessage();
            int[] code = row.whileDead()
                    .map(words -> words.stream().mapToInt(Integer::intValue).toArray())
                    .orElseThrow(() -> new BadRequestException(SLAVE_DEVICE_FAILURE, reason));
            listener.problem("served an invalid code, because " + reason);
            return code;
        }
    }
}
