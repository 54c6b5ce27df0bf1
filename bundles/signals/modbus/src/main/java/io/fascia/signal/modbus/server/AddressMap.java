package io.fascia.signal.modbus.server;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds a server's tags by their addresses. */
final class AddressMap {
    private final Map<DeviceTable, TableMap> tables = new HashMap<>();
    private final Set<Integer> devices = new TreeSet<>();

    private record DeviceTable(int device, DataTable table) {
        static DeviceTable of(AddressRange range) {
            return new DeviceTable(range.device(), range.table());
        }
    }

    private static final class TableMap {
        final NavigableMap<Integer, List<ServerTag>> byFirstAddress = new TreeMap<>();
        int end;
        int widest;
    }

    void add(ServerTag row) {
        AddressRange range = row.range();
        TableMap table = tables.computeIfAbsent(DeviceTable.of(range), unused -> new TableMap());
        table.byFirstAddress
                .computeIfAbsent(range.address(), unused -> new ArrayList<>())
                .add(row);
        table.end = Math.max(table.end, range.end());
        table.widest = Math.max(table.widest, range.count());
        devices.add(range.device());
    }

    /** In rising order. */
    Set<Integer> devices() {
        return Collections.unmodifiableSet(devices);
    }

    /** The tags that have an address in the range. */
    List<ServerTag> touching(AddressRange range) {
        TableMap table = tables.get(DeviceTable.of(range));
        if (table == null) {
            return List.of();
        }
        return table.byFirstAddress.subMap(range.address() - table.widest, range.end()).values().stream()
                .flatMap(List::stream)
                .filter(row -> row.range().end() > range.address())
                .toList();
    }

    /** Whether the range lies between the first and the last listed address of its table. */
    boolean spans(AddressRange range) {
        TableMap table = tables.get(DeviceTable.of(range));
        return table != null && range.address() >= table.byFirstAddress.firstKey() && range.end() <= table.end;
    }
}
