package io.fascia.signal.modbus.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One row of a tag list.
 *
 * @param bit of a register's value, 0 being the least significant
 * @param length of a string, in characters; 0 for other types
 */
public record Tag(
        String name,
        AddressRange block,
        DataType type,
        RegisterOrder order,
        Optional<Integer> bit,
        int length,
        SignalSettings settings) {

    public SignalDefinition definition() {
        return new SignalDefinition(name, settings);
    }

    /** Its value in the answer for a range that begins at {@code firstAddress}. */
    public Observation valueIn(byte[] answer, int firstAddress, Instant time) {
        int index = block.address() - firstAddress;
        if (type == DataType.STRING) {
            return Observation.ofText(text(answer, index), time);
        }
        long bits = bits(answer, index);
        Reading reading = settings.reading(type.numberIn(bits), OptionalLong.of(bits), time);
        return Observation.of(reading, SignalDescription.PLAIN);
    }

    private long bits(byte[] answer, int index) {
        if (block.table().holdsBits()) {
            return (answer[index / Byte.SIZE] >> (index % Byte.SIZE)) & 1;
        }
        long bits = order.join(answer, index, type.width());
        return bit.isPresent() ? (bits >> bit.get()) & 1 : bits;
    }

    /** It ends at the first zero byte. PLCs do not say their encoding, but Latin-1 is seldom valid as UTF-8. */
    private String text(byte[] answer, int index) {
        byte[] bytes = order.characters(answer, index, length);
        int end = 0;
        while (end < length && bytes[end] != 0) {
            end++;
        }
        String text = new String(bytes, 0, end, UTF_8);
        return Wording.printable((text.contains("\uFFFD") ? new String(bytes, 0, end, ISO_8859_1) : text).strip());
    }
}
