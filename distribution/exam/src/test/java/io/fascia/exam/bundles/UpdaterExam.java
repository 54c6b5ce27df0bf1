package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.update.Updates;
import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.BundleException;

/** Each new updater follows the deploy folder, and has the history of those before it. */
public final class UpdaterExam extends BundleExam {
    public UpdaterExam() {
        super("io.fascia.updater");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.updates.cfg", "steady = 100ms");
    }

    @Override
    protected void exercise(int round) throws IOException {
        Path file = Files.writeString(home().deploy().resolve(round + ".jar"), "no jar " + round);

        eventually(() -> assertThat(service(Updates.class).history())
                .filteredOn(change -> change.origin().startsWith("deploy/"))
                .hasSize(round)
                .allMatch(change -> change.reason().contains("it is not a jar")));
        Files.delete(file);
    }

    /** Without Fascia's launcher, only the container can replace the updater. */
    @Override
    protected void update() throws BundleException {
        examined().update();
    }

    @Override
    protected void rollBack() throws BundleException {
        examined().update();
    }
}
