package io.fascia.signal.opcua.tags;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.signal.ValueForm;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One row of a tag list.
 *
 * @param type empty if the server decides
 * @param writesOnlyBoolean whether it is writable with no limits, which only a boolean may be
 */
public record NodeTag(
        String name, NodeAddress node, Optional<NodeType> type, SignalSettings settings, boolean writesOnlyBoolean) {

    private static final int MOST_ROWS = 10_000;
    private static final Key<String> NAME = Key.required("name", Types.name(), "The signal's name.");
    private static final Key<NodeAddress> NODE = Key.required("node", NodeAddress.TYPE, "The node's id.");
    private static final Key<Optional<NodeType>> TYPE = Key.optional(
            "type", Types.choice(NodeType.class), "What the node holds; without it, what the server says.");
    private static final Table TABLE =
            new Table("a tag list", SignalKeys.join(List.of(NAME, NODE, TYPE), SignalKeys.ALL), MOST_ROWS);

    public static List<NodeTag> readAll(TextFile file, Consumer<Problem> warnings) throws RejectedException {
        return TABLE.read(file, row -> read(row, warnings));
    }

    public boolean isWritable() {
        return settings.description().writeLimits().isPresent();
    }

    private static NodeTag read(Row row, Consumer<Problem> warnings) {
        row.unique(NAME, row.get(NAME));
        Optional<NodeType> type = row.get(TYPE);
        boolean hasNoLimits = row.get(SignalKeys.WRITE)
                && Stream.of(SignalKeys.WRITE_MIN, SignalKeys.WRITE_MAX, SignalKeys.STATES)
                        .noneMatch(row::has);
        if (hasNoLimits && type.isEmpty()) {
            warnings.accept(new Problem(
                    row.place(SignalKeys.WRITE),
                    "works with no limits only for a boolean; set type to boolean, or give write.min and write.max"));
        }
        ValueForm form =
                switch (type.orElse(hasNoLimits ? NodeType.BOOLEAN : NodeType.NUMBER)) {
                    case NUMBER -> ValueForm.NUMBER;
                    case BOOLEAN -> ValueForm.BIT;
                    case TEXT -> ValueForm.TEXT;
                };
        return new NodeTag(row.get(NAME), row.get(NODE), type, SignalKeys.read(row, form), hasNoLimits);
    }
}
