package io.fascia.kit.device;

import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A device's last settings whose lines the bus granted. No check of a file can tell that a pin does not exist, so these
 * are kept apart from the deployer's last good settings: in the notes for a swap, and in a file for a restart.
 */
final class LastWiredSettings<S> {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int VERSION = 1;
    private static final String NAME = "last-wired";

    private final Kind<S> kind;
    private final Surroundings surroundings;
    private final HandOver notes;
    private final StoredFile file;

    LastWiredSettings(Kind<S> kind, Surroundings surroundings) {
        this.kind = kind;
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, VERSION);
        String name = URLEncoder.encode(kind.name() + "-" + surroundings.id().name(), StandardCharsets.UTF_8);
        this.file = new StoredFile(surroundings.dataFolder().resolve(NAME).resolve(name), NAME, VERSION);
    }

    /** Keeps the settings of the present step. */
    void keep() {
        String text = surroundings.settingsText().entries().stream()
                .map(entry -> entry.key() + "=" + entry.value().replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining());
        if (!notes.put(NAME, text).or(this::stored).equals(Optional.of(text))) {
            try {
                file.write(text);
            } catch (IOException failure) {
                // The device works without the file, and a full disk is reported once for all of data/.
                LOG.log(Level.DEBUG, surroundings.id() + ": " + failure.getMessage());
            }
        }
    }

    /** Empty if there are none, or the kind no longer accepts them. */
    Optional<S> find() {
        Draft present = surroundings.settingsText();
        return notes.get(NAME)
                .or(this::stored)
                .map(text -> text.lines()
                        .map(line -> line.split("=", 2))
                        .map(pair -> new Draft.Entry(pair[0], pair[pair.length - 1], 0))
                        .toList())
                .map(entries ->
                        kind.inspect(new Draft(present.file(), 0, entries, present.folder(), present.attachments())))
                .filter(findings -> findings.problems().isEmpty())
                .flatMap(findings -> findings.settings());
    }

    /** A later device of the same name must not fall back on this one's pins. */
    void forget() {
        try {
            Files.deleteIfExists(file.path());
        } catch (IOException failure) {
            LOG.log(Level.WARNING, surroundings.id() + ": cannot delete " + file.path() + "; delete it by hand");
        }
    }

    private Optional<String> stored() {
        try {
            return file.read();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
