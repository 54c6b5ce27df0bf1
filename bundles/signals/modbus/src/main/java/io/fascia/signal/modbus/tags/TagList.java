package io.fascia.signal.modbus.tags;

import io.fascia.api.modbus.DataTable;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.ValueForm;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a tag list. */
public final class TagList {
    private static final int MOST_TAGS = 10_000;
    /** As many as one request can read. */
    private static final int LONGEST_STRING = 250;

    private static final int LARGEST_REFERENCE = 499_999;
    private static final String AN_ADDRESS = "a whole number from 0 to 65535";
    private static final Pattern WITH_BIT = Pattern.compile("[0-9]{1,6}[.:/][0-9]{1,2}");

    private static final Key<String> NAME = Key.required("name", Types.name(), "The signal's name.");
    private static final Key<Integer> DEVICE = Key.withDefault("device", Types.whole(0, 255), "1", "The unit id.");
    private static final Key<DataTable> TABLE = Key.required("table", Types.choice(DataTable.class), "The table.");
    private static final Key<WrittenAddress> ADDRESS =
            Key.required("address", new ValueType<>(AN_ADDRESS, List.of(), TagList::address), "Counted from 0.");
    private static final Key<DataType> TYPE =
            Key.withDefault("type", Types.choice(DataType.class), "uint16", "How the value is held.");
    private static final Key<RegisterOrder> ORDER = Key.withDefault(
            "order", Types.choice(List.of(RegisterOrder.values()), RegisterOrder::name), "ABCD", "The byte order.");
    private static final Key<Optional<Integer>> BIT =
            Key.optional("bit", Types.whole(0, Long.SIZE - 1), "One bit of the value.");
    public static final Key<Optional<Integer>> LENGTH =
            Key.optional("length", Types.whole(1, LONGEST_STRING), "How many characters a string has.");
    public static final Key<Optional<Formula>> VALUE =
            Key.optional("value", Formula.TYPE, "What a server gives the PLC.");
    private static final Table LIST = new Table(
            "a tag list",
            SignalKeys.join(List.of(NAME, DEVICE, TABLE, ADDRESS, TYPE, ORDER, BIT, LENGTH, VALUE), SignalKeys.ALL),
            MOST_TAGS);

    public static final Key<?> ADDRESS_COLUMN = ADDRESS;

    private TagList() {}

    /** Only its leading zeros show that a coil's number is a reference. */
    private record WrittenAddress(int number, String text) {
        Optional<String> hint(DataTable table) {
            return table == DataTable.COIL ? ManualReferences.coilHint(text) : ManualReferences.hint(table, number);
        }
    }

    /**
     * Reads a client's list.
     *
     * @param objection says why the link cannot have a unit id, if it cannot
     * @param warnings is told of addresses that are allowed but probably not meant
     */
    public static List<Tag> read(
            TextFile file, Function<Integer, Optional<String>> objection, Consumer<Problem> warnings)
            throws RejectedException {
        return readRows(file, warnings, (row, tag) -> {
            if (row.has(VALUE)) {
                row.reject(VALUE, "has a meaning only in a server, whose file has listen; empty this cell");
            }
            objection.apply(tag.block().device()).ifPresent(why -> row.reject(DEVICE, why));
            return tag;
        });
    }

    /** Reads it whole, for a client or a server. The reader checks each row further, and gives what it stands for. */
    public static <T> List<T> readRows(TextFile file, Consumer<Problem> warnings, BiFunction<Row, Tag, T> reader)
            throws RejectedException {
        List<Problem> doubts = new ArrayList<>();
        List<T> tags = LIST.read(file, row -> {
            row.unique(NAME, row.get(NAME));
            row.get(ADDRESS).hint(row.get(TABLE)).ifPresent(hint -> doubts.add(new Problem(row.place(ADDRESS), hint)));
            return reader.apply(row, tag(row));
        });
        // A list that is copied from a manual has the same mistake in every row.
        String others = doubts.size() > 1 ? " (and so for " + (doubts.size() - 1) + " more)" : "";
        doubts.stream()
                .findFirst()
                .ifPresent(first -> warnings.accept(new Problem(first.place(), first.message() + others)));
        return tags;
    }

    /** Lets a six-digit reference through, so that its row can say which address was meant. */
    private static WrittenAddress address(String text) throws InvalidValueException {
        try {
            return new WrittenAddress(Types.whole(0, LARGEST_REFERENCE).parse(text), text);
        } catch (InvalidValueException wrong) {
            String remedy = WITH_BIT.matcher(text).matches() ? "; a bit's number goes in the column bit" : "";
            throw InvalidValueException.expected(AN_ADDRESS + remedy, text);
        }
    }

    private static Tag tag(Row row) {
        DataType type = row.get(TABLE).holdsBits() ? typeOfBit(row) : typeOfRegister(row);
        if (row.get(SignalKeys.WRITE) && (row.get(TABLE) == DataTable.INPUT || row.get(TABLE) == DataTable.DISCRETE)) {
            row.reject(
                    SignalKeys.WRITE,
                    "cannot be yes in the " + Types.label(row.get(TABLE))
                            + " table; only holding registers and coils can be written");
        }
        int length = length(row, type);
        var block = new AddressRange(
                row.get(DEVICE), row.get(TABLE), row.get(ADDRESS).number(), Math.max(type.width(), (length + 1) / 2));
        if (block.end() > AddressRange.ADDRESSES) {
            row.reject(ADDRESS, ManualReferences.pastTheEnd(block));
        }
        return new Tag(
                row.get(NAME),
                block,
                type,
                row.get(ORDER),
                row.get(BIT),
                length,
                SignalKeys.read(row, form(row, type)));
    }

    private static ValueForm form(Row row, DataType type) {
        if (type == DataType.STRING) {
            return ValueForm.TEXT;
        }
        return type == DataType.BOOL || row.has(BIT) ? ValueForm.BIT : ValueForm.NUMBER;
    }

    private static int length(Row row, DataType type) {
        if (type == DataType.STRING) {
            return row.require(LENGTH, "say how many characters the string has; a register holds two");
        }
        if (row.has(LENGTH)) {
            row.reject(LENGTH, "has a meaning only with the type string; empty this cell");
        }
        return 0;
    }

    private static DataType typeOfBit(Row row) {
        String oneBit = "an address of the " + Types.label(row.get(TABLE)) + " table holds one bit; ";
        if (row.get(TYPE).width() > 1 || row.get(TYPE) == DataType.STRING) {
            row.reject(TYPE, oneBit + "empty this cell, or use the holding or input table");
        }
        if (row.has(BIT)) {
            row.reject(BIT, oneBit + "empty this cell");
        }
        return DataType.BOOL;
    }

    private static DataType typeOfRegister(Row row) {
        DataType type = row.get(TYPE);
        int bits = type.width() * Short.SIZE;
        if (type == DataType.BOOL) {
            row.require(BIT, "say which bit of the register the bool is, from 0 to 15");
        }
        if (row.has(BIT) && (type.isFloat() || type == DataType.STRING)) {
            row.reject(BIT, "cannot be taken from a " + Types.label(type) + "; use uint16 or uint32");
        } else if (row.get(BIT).orElse(0) >= bits) {
            row.reject(
                    BIT,
                    "is not in " + (type.width() == 1 ? "a register" : "the value") + ", whose bits are 0 to "
                            + (bits - 1) + "; use a wider type, such as uint" + 2 * bits);
        }
        return type;
    }
}
