package io.fascia.signal.modbus.server;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What clients last wrote, which they may read back or change bit by bit. An address starts at 0. */
final class WrittenWords {
    private final Map<AddressRange, Integer> words = new HashMap<>();

    int[] get(AddressRange range) {
        return IntStream.range(0, range.count())
                .map(index -> words.getOrDefault(addressIn(range, index), 0))
                .toArray();
    }

    void put(AddressRange range, int[] values) {
        for (int index = 0; index < range.count(); index++) {
            words.put(addressIn(range, index), values[index]);
        }
    }

    void keepOnly(Predicate<AddressRange> addresses) {
        words.keySet().removeIf(addresses.negate());
    }

    /** For a successor: a line for each word, with its device, table, address and value. */
    String toNote() {
        return words.entrySet().stream()
                .map(word -> word.getKey().device() + " " + word.getKey().table() + " "
                        + word.getKey().address() + " " + word.getValue())
                .collect(Collectors.joining("\n"));
    }

    void resume(String note) {
        note.lines()
                .map(line -> line.split(" ", 4))
                .forEach(fields -> words.put(
                        new AddressRange(
                                Integer.parseInt(fields[0]),
                                DataTable.valueOf(fields[1]),
                                Integer.parseInt(fields[2]),
                                1),
                        Integer.parseInt(fields[3])));
    }

    private static AddressRange addressIn(AddressRange range, int index) {
        return new AddressRange(range.device(), range.table(), range.address() + index, 1);
    }
}
