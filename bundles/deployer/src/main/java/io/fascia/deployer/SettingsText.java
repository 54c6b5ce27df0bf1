package io.fascia.deployer;

import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Draft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a component's settings are made from, less the layout of its file. It stays true if the home is moved.
 *
 * @param values by key, in lower case
 * @param attachments the text of the files that the values name, by their paths from the configuration folder
 */
record SettingsText(String file, Map<String, String> values, Map<String, String> attachments) {
    SettingsText {
        values = Map.copyOf(values);
        attachments = Map.copyOf(attachments);
    }

    static SettingsText of(Draft draft, Map<Path, String> attachments) {
        Map<String, String> values = new HashMap<>();
        draft.entries().forEach(entry -> values.put(entry.key().toLowerCase(Locale.ROOT), entry.value()));
        Map<String, String> texts = new HashMap<>();
        attachments.forEach((path, text) -> texts.put(pathFrom(draft.folder(), path), text));
        return new SettingsText(draft.file(), values, texts);
    }

    long characters() {
        return Stream.concat(values.values().stream(), attachments.values().stream())
                .mapToLong(String::length)
                .sum();
    }

    FileName name() {
        return FileName.parse(file).orElseThrow();
    }

    /** A draft that reads nothing from the disk. */
    Draft draft(Path folder) {
        List<Draft.Entry> entries = values.entrySet().stream()
                .map(entry -> new Draft.Entry(entry.getKey(), entry.getValue(), 0))
                .toList();
        return new Draft(
                file,
                0,
                entries,
                folder,
                path -> Optional.ofNullable(attachments.get(pathFrom(folder, path)))
                        .orElseThrow(() -> new IOException("was not kept with these settings")));
    }

    Map<String, Object> properties(Path folder) {
        Map<Path, String> texts = new HashMap<>();
        attachments.forEach((path, text) -> texts.put(folder.resolve(path), text));
        return ComponentProperties.of(draft(folder), texts);
    }

    /** Unlike {@link Path#relativize}, this keeps every "..", which after a link does not lead back. */
    private static String pathFrom(Path folder, Path path) {
        boolean inside = path.startsWith(folder) && !path.equals(folder);
        return (inside ? path.subpath(folder.getNameCount(), path.getNameCount()) : path).toString();
    }
}
