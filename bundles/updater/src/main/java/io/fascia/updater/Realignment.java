package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.Intent;
import io.fascia.updater.ledger.Ledger;
import io.fascia.updater.ledger.Store;
import io.fascia.updater.swap.Installed;
import io.fascia.updater.swap.Swap;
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
record Realignment(Installed installed, Store store) implements Runnable {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    public void run() {
        Ledger ledger = store.ledger();
        Map<String, String> wanted = new TreeMap<>();
        List<Intent> pending =
                Stream.concat(ledger.trials().stream(), ledger.held().stream()).toList();
        pending.forEach(intent -> wanted.put(intent.bundle(), intent.from()));
        for (String bundle : ledger.updated()) {
            String version = ledger.accepted(bundle).version("");
            if (!installed.version(bundle).equals(version)) {
                wanted.put(bundle, version);
            }
        }
        wanted.forEach(this::install);
        store.note(next -> pending.forEach(intent -> {
            next.release(intent.bundle());
            next.fail(intent, StartUp.CUT_SHORT);
            next.record(intent.ended(Change.Result.ROLLED_BACK, StartUp.CUT_SHORT));
        }));
    }

    private void install(String bundle, String version) {
        try (Shelf.Fetched jar =
                new Shelf(installed, store.vault()).fetch(bundle, store.ledger().accepted(bundle), version)) {
            new Swap(installed, bundle)
                    .to(jar.file(), PATIENCE)
                    .ifPresent(cause -> LOG.log(Level.ERROR, bundle + ": " + cause));
        } catch (IOException | UpdateRefusedException | InterruptedException | TimeoutException failure) {
            LOG.log(Level.ERROR, bundle + " cannot be brought back to " + version, failure);
        }
    }
}
