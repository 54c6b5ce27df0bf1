package io.fascia.signal.modbus.server;

import static io.fascia.signal.modbus.tags.TagList.VALUE;

import io.fascia.api.modbus.DataTable;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.table.Row;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.Tag;
import io.fascia.signal.modbus.tags.TagList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a server's tag list, and checks what only a server asks of its rows. */
final class ServerTagList {
    private final AddressMap earlier = new AddressMap();

    private ServerTagList() {}

    static List<ServerTag> read(TextFile file, Consumer<Problem> warnings) throws RejectedException {
        return TagList.readRows(file, warnings, new ServerTagList()::check);
    }

    private ServerTag check(Row row, Tag tag) {
        var checked = new ServerTag(
                tag, row.get(VALUE), row.place(VALUE), row.has(VALUE) ? invalidCode(row, tag) : Optional.empty());
        if (row.get(SignalKeys.WRITE)) {
            row.reject(SignalKeys.WRITE, "cannot be yes in a server; give the PLC a set point in the column value");
        }
        if (!checked.isServed()) {
            checkWritten(row, tag.block());
        }
        Optional<ServerTag> rival = earlier.touching(tag.block()).stream()
                .filter(other -> !other.canShareWith(checked))
                .findFirst();
        if (rival.isPresent()) {
            row.reject(
                    TagList.ADDRESS_COLUMN,
                    "is in use by " + rival.get().describe() + "; a tag with a value needs addresses of its own");
        } else {
            earlier.add(checked);
        }
        return checked;
    }

    private static Optional<List<Integer>> invalidCode(Row row, Tag tag) {
        try {
            return TagWords.ofInvalidCode(tag)
                    .map(words -> IntStream.of(words).boxed().toList());
        } catch (InvalidValueException unfit) {
            row.reject(VALUE, String.valueOf(unfit.getMessage()));
            return Optional.empty();
        }
    }

    private static void checkWritten(Row row, AddressRange range) {
        if (range.table() == DataTable.INPUT || range.table() == DataTable.DISCRETE) {
            row.reject(
                    VALUE,
                    "is missing, and a PLC cannot write the " + Types.label(range.table())
                            + " table; give a formula, or use the holding or coil table");
        }
        if (range.count() > RequestHandler.MOST_WRITTEN_REGISTERS) {
            row.reject(
                    TagList.LENGTH,
                    "is more than a PLC can write at once; use up to " + 2 * RequestHandler.MOST_WRITTEN_REGISTERS);
        }
    }
}
