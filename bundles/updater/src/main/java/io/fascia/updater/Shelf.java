package io.fascia.updater;

import io.fascia.updater.jar.Candidate;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.Intent;
import io.fascia.updater.ledger.Lineage;
import io.fascia.updater.ledger.Vault;
import io.fascia.updater.swap.Installed;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Gives the jar of any version that can be returned to, be it an update or the shipped one. */
record Shelf(Installed installed, Vault vault) {
    /** A jar that is there until this is closed; none stands for no bundle. */
    record Fetched(Optional<Path> file, Closeable cleanUp) implements Closeable {
        @Override
        public void close() throws IOException {
            cleanUp.close();
        }
    }

    /** The shipped jar is copied, since its location need not be a file. An empty version is no bundle. */
    Fetched fetch(String bundle, Lineage lineage, String version) throws IOException, UpdateRefusedException {
        if (lineage.top().isPresent() || version.isEmpty()) {
            return new Fetched(lineage.top().map(jar -> vault.path(jar.digest())), () -> {});
        }
        try (InputStream in = installed.openShipped(bundle)) {
            Vault.Copy shipped = vault.take(in);
            return new Fetched(Optional.of(shipped.file()), shipped);
        }
    }

    /** The jar that a change would run; empty if it leaves no bundle. */
    Optional<Candidate> candidate(Intent intent) throws IOException, UpdateRefusedException {
        try (Fetched jar = fetch(intent.bundle(), intent.target(), intent.to())) {
            return jar.file().isPresent()
                    ? Optional.of(Candidate.inspect(jar.file().get()))
                    : Optional.empty();
        }
    }
}
