package io.fascia.kit.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link Watcher} knows of its folder. It is good only during the call that hands it over. */
@ProviderType
public interface Snapshot {
    /**
     * The folder's entries with the wanted names, sorted. One that has only just vanished is still among them, and has
     * not settled.
     *
     * @throws IOException with a message for the user, to follow the folder's name
     */
    List<Path> files() throws IOException;

    /**
     * Whether the file, or its absence, has been the same for the settle time, up to this moment. Ask after reading
     * it, so that a write in between is noticed. The file can lie anywhere, and is watched until the next snapshot.
     */
    boolean hasSettled(Path file);

    /** The folder as it is, for a single look: everything counts as settled. */
    static Snapshot of(Path folder, Predicate<String> names) {
        return new Snapshot() {
            @Override
            public List<Path> files() throws IOException {
                return Sightings.list(folder, names);
            }

            @Override
            public boolean hasSettled(Path file) {
                return true;
            }
        };
    }
}
