package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.store.DurableFiles;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Each component's last good settings. They are kept in memory, and on the disk as far as the disk allows. */
final class LastGoodSettings {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final String ENDING = ".good";
    private static final String FILE = "file";
    private static final String VALUE = "value.";
    private static final String ATTACHMENT = "attachment.";

    private final Path folder;
    private final Map<ComponentId, SettingsText> sources = new HashMap<>();
    private final Set<ComponentId> unsaved = new TreeSet<>();
    private final Set<String> damaged = new TreeSet<>();
    private Optional<String> failedWrite = Optional.empty();

    LastGoodSettings(Path folder) {
        this.folder = folder;
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "fascia.*" + ENDING)) {
                files.forEach(this::load);
            } catch (IOException | DirectoryIteratorException unreadable) {
                LOG.log(Level.WARNING, "The last good settings cannot be read: " + unreadable);
            }
        }
    }

    Map<ComponentId, SettingsText> all() {
        return Collections.unmodifiableMap(sources);
    }

    /** Answers whether this is news. */
    boolean put(ComponentId id, SettingsText source) {
        boolean changed = !source.equals(sources.put(id, source));
        if (changed) {
            unsaved.add(id);
            damaged.remove(fileName(id));
        }
        return changed;
    }

    /** Answers with the settings that it has dropped. */
    List<SettingsText> retain(Set<ComponentId> wanted) {
        List<ComponentId> gone = sources.keySet().stream()
                .filter(id -> !wanted.contains(id))
                .sorted()
                .toList();
        unsaved.addAll(gone);
        damaged.retainAll(wanted.stream().map(LastGoodSettings::fileName).toList());
        return gone.stream().map(sources::remove).toList();
    }

    /** Writes what has changed, and answers whether the disk is now up to date. */
    boolean save() {
        failedWrite = Optional.empty();
        unsaved.removeIf(this::save);
        return unsaved.isEmpty();
    }

    /** Why the disk is not up to date. */
    Optional<String> failedWrite() {
        return failedWrite;
    }

    /** Names the files that could not be read, for as long as no good settings have taken their place. */
    Optional<String> loss() {
        return damaged.isEmpty()
                ? Optional.empty()
                : Optional.of("The last good settings in " + folder + " are lost, because of damage to "
                        + String.join(", ", damaged) + "; correct the files that are rejected");
    }

    private static String fileName(ComponentId id) {
        return Kind.PID_PREFIX + id.kind() + "~" + id.name() + ENDING;
    }

    private boolean save(ComponentId id) {
        Path path = folder.resolve(fileName(id));
        SettingsText source = sources.get(id);
        try {
            if (source == null) {
                DurableFiles.delete(path);
            } else {
                createPrivateFolder();
                stored(path).write(format(source));
            }
            return true;
        } catch (IOException unwritable) {
            failedWrite = Optional.of("The last good settings will not survive a restart; check that " + folder
                    + " is a folder with free space, and its owner (" + unwritable.getMessage() + ")");
            return false;
        }
    }

    /** Settings can hold passwords. */
    private void createPrivateFolder() throws IOException {
        DurableFiles.createFolder(folder);
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } catch (IOException | UnsupportedOperationException noPermissions) {
            // On FAT, the mount's options decide who may read.
        }
    }

    private void load(Path path) {
        try {
            var properties = new Properties();
            properties.load(new StringReader(stored(path).read().orElse("")));
            String file = properties.getProperty(FILE, "");
            if (FileName.parse(file).isEmpty()) {
                throw new IOException("it names no component");
            }
            sources.put(
                    FileName.idOf(file), new SettingsText(file, part(properties, VALUE), part(properties, ATTACHMENT)));
        } catch (IOException | IllegalArgumentException unusable) {
            damaged.add(String.valueOf(path.getFileName()));
            LOG.log(
                    Level.WARNING,
                    path.getFileName() + " is left out of the last good settings: " + unusable.getMessage());
        }
    }

    private static Map<String, String> part(Properties properties, String prefix) {
        return properties.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(key -> key.substring(prefix.length()), properties::getProperty));
    }

    private static String format(SettingsText source) throws IOException {
        var properties = new Properties();
        properties.setProperty(FILE, source.file());
        source.values().forEach((key, value) -> properties.setProperty(VALUE + key, value));
        source.attachments().forEach((path, text) -> properties.setProperty(ATTACHMENT + path, text));
        var text = new StringWriter();
        properties.store(text, null);
        return text.toString();
    }

    private static StoredFile stored(Path path) {
        return new StoredFile(path, "last-good-settings", 1);
    }
}
