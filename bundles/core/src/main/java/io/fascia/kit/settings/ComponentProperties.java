package io.fascia.kit.settings;

import io.fascia.api.ComponentId;
import java.lang.reflect.Array;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The form that settings take in Config Admin, whether our deployer or File Install put them there. */
public final class ComponentProperties {
    private static final String PID = "service.pid";
    private static final String FILE_INSTALL_SOURCE = "felix.fileinstall.filename";
    private static final String SOURCE = ".fascia.source";
    private static final String ATTACHMENT = ".fascia.attachment.";
    private static final List<String> NOT_THE_USERS =
            List.of(".", "service.", "component.", "felix.", "osgi.", "org.apache.karaf.");

    private final Map<String, ?> properties;

    public ComponentProperties(Map<String, ?> properties) {
        this.properties = properties;
    }

    /**
     * The properties for a checked draft. They carry the text of its attachments, so that the component sees just
     * what was checked, whatever has become of the files since.
     */
    public static Map<String, Object> of(Draft draft, Map<Path, String> attachments) {
        Map<String, Object> properties = new TreeMap<>();
        draft.entries().forEach(entry -> properties.put(entry.key().toLowerCase(Locale.ROOT), entry.value()));
        properties.put(SOURCE, draft.folder().resolve(draft.file()).toUri().toString());
        attachments.forEach((file, text) -> properties.put(attachmentKey(file), text));
        return properties;
    }

    /** Whether these came from {@link #of}, and not from some other management agent. */
    public boolean isDeployed() {
        return properties.containsKey(SOURCE);
    }

    /** The configuration's PID; empty for a single kind that runs on its defaults. */
    public String pid() {
        Object pid = properties.get(PID);
        return pid == null ? "" : asText(pid);
    }

    /** The name is what follows the tilde in a named factory configuration's PID. */
    public ComponentId id(Kind<?> kind) {
        String pid = pid();
        boolean named = !kind.isSingle() && pid.length() > kind.pid().length() + 1;
        return new ComponentId(kind.name(), named ? pid.substring(kind.pid().length() + 1) : kind.name());
    }

    /** Relative paths start beside the file that the settings came from, or else at the given folder. */
    public Draft draft(Path configFolder) {
        return draft(configFolder, List.of());
    }

    /** A form, such as the Web Console's, saves every key. So an empty value counts as absent, as does a form's default. */
    public Draft draft(Path configFolder, List<Key<?>> keys) {
        Map<String, String> defaults = new TreeMap<>();
        if (!isDeployed() && isFromForm(keys)) {
            keys.forEach(key -> key.defaultText().ifPresent(text -> defaults.put(key.name(), text)));
        }
        List<Draft.Entry> entries = new ArrayList<>();
        new TreeMap<>(properties).forEach((key, value) -> {
            String text = asText(value);
            boolean unset = text.isBlank() || text.equals(defaults.get(key));
            if (!unset && NOT_THE_USERS.stream().noneMatch(key::startsWith) && !key.endsWith(".target")) {
                entries.add(new Draft.Entry(key, text, 0));
            }
        });
        Optional<Path> source = source();
        return new Draft(
                source.map(Path::getFileName).map(Path::toString).orElse(pid()),
                0,
                entries,
                source.map(Path::getParent).orElse(configFolder),
                file -> properties.get(attachmentKey(file)) instanceof String text
                        ? text
                        : TextFiles.readAttachment(file));
    }

    /** A person who writes a default means it, as in {@code trim.mv = 0}. */
    private boolean isFromForm(List<Key<?>> keys) {
        return keys.stream().map(Key::name).allMatch(properties::containsKey)
                || properties.values().stream().anyMatch(value -> asText(value).isBlank());
    }

    private Optional<Path> source() {
        return Stream.of(SOURCE, FILE_INSTALL_SOURCE)
                .map(key -> String.valueOf(properties.get(key)))
                .filter(uri -> uri.startsWith("file:/"))
                .findFirst()
                .map(uri -> Path.of(URI.create(uri)));
    }

    /** Config Admin's keys ignore letter case and file names do not, so the path goes in as digits. */
    private static String attachmentKey(Path file) {
        return ATTACHMENT + HexFormat.of().formatHex(file.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String asText(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> String.valueOf(Array.get(value, index)))
                    .collect(Collectors.joining(", "));
        }
        return value.toString();
    }
}
