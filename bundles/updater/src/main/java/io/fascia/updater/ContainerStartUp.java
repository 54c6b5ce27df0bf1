package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.probation.PanelHealth;
import io.fascia.updater.swap.InstalledBundles;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Does in another container what the launcher does in ours. There nobody reads the ledger at the start, and the cache
 * may hold a jar that never passed its probation, or have lost one that did.
 */
record ContainerStartUp(InstalledBundles installed, LedgerStore store, PanelHealth health) implements Runnable {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    public void run() {
        UpdateLedger ledger = store.ledger();
        Map<String, String> wanted = new TreeMap<>();
        List<PendingChange> unfinished =
                Stream.concat(ledger.trials().stream(), ledger.held().stream()).toList();
        unfinished.forEach(pending -> wanted.put(pending.bundle(), pending.from()));
        for (String bundle : ledger.updated()) {
            String version = ledger.accepted(bundle).version("");
            if (!installed.version(bundle).equals(version)) {
                wanted.put(bundle, version);
            }
        }
        wanted.forEach(this::install);
        store.note(next -> unfinished.forEach(pending -> {
            next.release(pending.bundle());
            next.fail(pending, StartUpPlanner.CUT_SHORT);
            next.record(pending.ended(Change.Result.ROLLED_BACK, StartUpPlanner.CUT_SHORT));
        }));
    }

    private void install(String bundle, String version) {
        try (JarFetcher.Fetched jar = new JarFetcher(installed, store.jarFolder())
                .fetch(bundle, store.ledger().accepted(bundle), version)) {
            health.swapOf(bundle)
                    .to(jar.file(), PATIENCE)
                    .ifPresent(cause -> LOG.log(Level.ERROR, bundle + ": " + cause.reason()));
        } catch (IOException | UpdateRefusedException | InterruptedException | TimeoutException failure) {
            LOG.log(Level.ERROR, bundle + " cannot be brought back to " + version, failure);
        }
    }
}
