package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.testkit.Rebuild;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.osgi.framework.Bundle;

/**
 * One bundle's part in {@link EachBundleIT}. A public subclass in the package {@code bundles} is found by itself.
 *
 * <p>It should use no class that its own bundle exports, or the swap would restart the test too.
 */
public abstract class BundleExam extends PanelAccess {
    private static final String NEXT = "9.0.0";

    private final String symbolicName;

    protected BundleExam(String symbolicName) {
        this.symbolicName = symbolicName;
    }

    /** Starts any peer, and saves the files. They are deleted afterwards. */
    protected abstract void configure() throws Exception;

    /**
     * Has the bundle do its job, and waits for the result.
     *
     * @param round counts from 1; use it in the values, so that the result of an earlier round cannot pass
     */
    protected abstract void exercise(int round) throws Exception;

    /** Ends any peer. It is called after a failure too. */
    protected void close() throws Exception {}

    /** The bundles that a swap may restart. */
    protected Set<String> restarted() {
        return Set.of(symbolicName);
    }

    /** Replaces the bundle as a user would, with its own jar under a higher version. */
    protected void update() throws Exception {
        Path shipped = Path.of(URI.create(examined().getLocation()));
        Path next = Rebuild.of(shipped).version(NEXT).writeTo(home().config().resolveSibling("next.jar"));
        try (InputStream jar = Files.newInputStream(next)) {
            assertDone(service(Updates.class).update(jar, "exam", Updates.Option.FORCE));
        }
        assertThat(examined().getVersion()).hasToString(NEXT);
    }

    protected void rollBack() throws Exception {
        assertDone(service(Updates.class).rollback(symbolicName, "exam", Updates.Option.FORCE));
        assertThat(examined().getVersion()).hasToString(System.getProperty("fascia.version"));
    }

    protected final Bundle examined() {
        return bundle(symbolicName);
    }

    private static void assertDone(Change change) {
        assertThat(change.result()).as(change.summary()).isEqualTo(Change.Result.DONE);
    }
}
