package com.example.keyfile;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.source.SourceKind;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.keyfile-NAME.cfg}. */
@Component(service = Kind.class)
public final class KeyFileKind implements SourceKind<KeyFileKind.Settings> {
    private static final Key<Path> FILE = Key.required("file", Types.path(), "The file with the values.");
    private static final Key<Path> LIST = Key.required("list", Types.path(), "The list of signals.");
    private static final Key<String> NAME = Key.required("name", Types.name(), "The signal's name.");
    private static final Key<String> KEY = Key.required("key", Types.name(), "The value's key in the file.");
    private static final Table TABLE =
            new Table("a key list", SignalKeys.join(List.of(NAME, KEY), SignalKeys.READING), 1000);

    record Settings(Path file, List<SignalDefinition> signals) {}

    @Override
    public String name() {
        return "keyfile";
    }

    @Override
    public String summary() {
        return "Signals from a file of named values, such as /proc/meminfo.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(FILE, LIST);
    }

    @Override
    public Settings read(Values values) {
        return new Settings(
                values.resolve(values.get(FILE)),
                values.attachment(LIST, values.get(LIST), list -> TABLE.read(list, KeyFileKind::signal)));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, Settings settings) {
        return settings.signals();
    }

    private static SignalDefinition signal(Row row) {
        row.unique(NAME, row.get(NAME));
        return new SignalDefinition(row.get(NAME), SignalKeys.read(row), row.get(KEY));
    }
}
