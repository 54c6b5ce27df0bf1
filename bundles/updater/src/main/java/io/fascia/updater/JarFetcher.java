package io.fascia.updater;

import io.fascia.updater.jar.InspectedJar;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.VersionStack;
import io.fascia.updater.swap.InstalledBundles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Gives the jar of any version that can be returned to, be it an update or the shipped one. */
record JarFetcher(InstalledBundles installed, JarFolder jarFolder) {
    /** A jar that is there until this is closed; none stands for no bundle. */
    record Fetched(Optional<Path> file, Closeable cleanUp) implements Closeable {
        @Override
        public void close() throws IOException {
            cleanUp.close();
        }
    }

    /** The shipped jar is copied, since its location need not be a file. An empty version is no bundle. */
    Fetched fetch(String bundle, VersionStack stack, String version) throws IOException, UpdateRefusedException {
        if (stack.top().isPresent() || version.isEmpty()) {
            return new Fetched(stack.top().map(jar -> jarFolder.path(jar.digest())), () -> {});
        }
        try (InputStream in = installed.openShipped(bundle)) {
            JarFolder.Copy shipped = jarFolder.take(in);
            return new Fetched(Optional.of(shipped.file()), shipped);
        }
    }

    /** The jar that a change would run; empty if it leaves no bundle. */
    Optional<InspectedJar> candidate(PendingChange pending) throws IOException, UpdateRefusedException {
        try (Fetched jar = fetch(pending.bundle(), pending.target(), pending.to())) {
            return jar.file().isPresent()
                    ? Optional.of(InspectedJar.inspect(jar.file().get()))
                    : Optional.empty();
        }
    }
}
