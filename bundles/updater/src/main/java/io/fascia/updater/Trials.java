package io.fascia.updater;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.update.Change;
import io.fascia.kit.host.Intermissions;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.Intent;
import io.fascia.updater.ledger.Jar;
import io.fascia.updater.ledger.Reserve;
import io.fascia.updater.ledger.Store;
import io.fascia.updater.swap.Health;
import io.fascia.updater.swap.Installed;
import io.fascia.updater.swap.Swap;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** Puts changes on probation, and takes back those that fail. For the updater's own thread only. */
final class Trials {
    private static final System.Logger LOG = System.getLogger("fascia");

    /** Long enough to have seen each component's first step. */
    private static final Duration RECOVERY = Duration.ofMillis(50);

    /** Declarative Services waits 5 s for a component that hangs, and the host 2 s. */
    private static final Duration ROLLBACK_PATIENCE = Duration.ofSeconds(15);

    private static final String STOPPED = "the runtime stopped during its probation, so it waits for the next start";

    private final Installed installed;
    private final Store store;
    private final Shelf shelf;
    private final Health health;
    private final Intermissions intermissions;
    private final Launcher launcher;

    Trials(Installed installed, Store store, Health health, Intermissions intermissions, Launcher launcher) {
        this.installed = installed;
        this.store = store;
        this.shelf = new Shelf(installed, store.vault());
        this.health = health;
        this.intermissions = intermissions;
        this.launcher = launcher;
    }

    /**
     * Makes the change now. If this throws, no bundle was touched.
     *
     * @param guarded whether it is taken back if components fail
     */
    Change run(Intent request, boolean guarded, UpdatesKind.Settings settings)
            throws IOException, UpdateRefusedException {
        Intent intent = guard(request, guarded);
        String bundle = intent.bundle();
        try (Shelf.Fetched next = shelf.fetch(bundle, intent.target(), intent.to());
                Shelf.Fetched last = shelf.fetch(bundle, store.ledger().accepted(bundle), intent.from());
                Reserve reserve = store.vault().reserve(last.file())) {
            Health.Probation probation = health.before(bundle, intent.wereOk());
            var swap = new Swap(installed, bundle);
            store.commit(ledger -> ledger.begin(intent));
            LOG.log(Level.INFO, "Replacing " + bundle);
            Subscription intermission = intent.uninstalls() ? () -> {} : intermissions.begin();
            try (intermission) {
                long began = System.nanoTime();
                Optional<String> failure = attempt(swap, next.file(), settings.timeout());
                if (failure.isEmpty() && guarded) {
                    failure = probation.serve(began, settings.timeout(), settings.steady());
                }
                Change change = conclude(intent, failure);
                return change.result().isFailure()
                        ? restore(change, swap, last.file(), reserve, probation, settings)
                        : change;
            } catch (InterruptedException stopping) {
                return postpone(intent);
            }
        }
    }

    Change hold(Intent request, boolean guarded, String reason) throws IOException, UpdateRefusedException {
        Intent intent = guard(request, guarded);
        Change change = intent.ended(Change.Result.HELD, reason);
        store.commit(ledger -> {
            ledger.hold(intent);
            ledger.record(change);
        });
        return change;
    }

    /** Judges the changes that the launcher has put in place. They stand or fall together. */
    void judgeStart(Policy policy) {
        List<Intent> intents = store.ledger().trials();
        if (intents.isEmpty()) {
            return;
        }
        try {
            Health.Probation probation = health.afterStart(
                    intents.stream().map(Intent::bundle).toList(),
                    intents.stream().flatMap(intent -> intent.wereOk().stream()).collect(Collectors.toSet()));
            UpdatesKind.Settings settings = policy.settingsOrDefaults();
            Optional<String> failure =
                    probation.serve(System.nanoTime(), settings.timeout().multipliedBy(2), settings.steady());
            if (intents.stream()
                            .filter(intent -> conclude(intent, failure).result().isFailure())
                            .count()
                    > 0) {
                launcher.restartSoon();
            }
        } catch (InterruptedException stopping) {
            intents.forEach(this::postpone);
        }
    }

    private Intent guard(Intent intent, boolean guarded) throws UpdateRefusedException {
        try {
            Set<ComponentId> ok = health.componentsOk();
            return guarded ? intent.guarding(ok) : intent;
        } catch (InterruptedException stopping) {
            throw new UpdateRefusedException("the runtime is stopping");
        }
    }

    private static Optional<String> attempt(Swap swap, Optional<Path> jar, Duration patience)
            throws InterruptedException {
        try {
            return swap.to(jar, patience);
        } catch (TimeoutException hung) {
            return Optional.of(String.valueOf(hung.getMessage()));
        }
    }

    /** An update that cannot be written down would be gone after a restart, so it is taken back now. */
    private Change conclude(Intent intent, Optional<String> failure) {
        if (failure.isPresent()) {
            Change change = intent.ended(Change.Result.ROLLED_BACK, failure.get());
            store.note(ledger -> {
                ledger.fail(intent, failure.get());
                ledger.record(change);
            });
            return change;
        }
        String shipped = intent.target().top().map(Jar::shipped).orElse("");
        Change change = intent.ended(
                Change.Result.DONE,
                Admission.isOlder(intent.to(), shipped) ? "it is older than the shipped " + shipped : "");
        try {
            store.commit(ledger -> {
                ledger.pass(intent);
                ledger.record(change);
            });
            return change;
        } catch (IOException unwritable) {
            return conclude(intent, Optional.of(String.valueOf(unwritable.getMessage())));
        }
    }

    /** The failure is on the disk by now, so whatever happens here, the next start has the last good version. */
    private Change restore(
            Change failed,
            Swap swap,
            Optional<Path> jar,
            Reserve reserve,
            Health.Probation probation,
            UpdatesKind.Settings settings) {
        try {
            Optional<String> failure = bringBack(swap, jar, reserve);
            if (failure.isPresent()) {
                launcher.exitSoon();
                return remark(
                        failed,
                        "it cannot be taken out (" + failure.get()
                                + "), so the runtime exits; the next start has the last good version");
            }
            return probation
                    .serve(System.nanoTime(), settings.timeout(), RECOVERY)
                    .map(complaint ->
                            remark(failed, "the last good version is back, but is not ok either: " + complaint))
                    .orElse(failed);
        } catch (InterruptedException stopping) {
            return failed;
        }
    }

    /** Room is freed only once the bundle has stopped, which leaves others the least time to take it. */
    private static Optional<String> bringBack(Swap swap, Optional<Path> jar, Reserve reserve)
            throws InterruptedException {
        try {
            Optional<String> failure = swap.to(jar, ROLLBACK_PATIENCE);
            while (failure.isPresent() && reserve.release()) {
                failure = swap.to(jar, ROLLBACK_PATIENCE);
            }
            return failure;
        } catch (TimeoutException hung) {
            return Optional.of(String.valueOf(hung.getMessage()));
        }
    }

    private Change postpone(Intent intent) {
        Change change = intent.ended(Change.Result.HELD, STOPPED);
        store.note(ledger -> {
            ledger.hold(intent);
            ledger.record(change);
        });
        return change;
    }

    private Change remark(Change change, String remark) {
        var longer = new Change(
                change.time(),
                change.action(),
                change.bundle(),
                change.from(),
                change.to(),
                change.origin(),
                change.result(),
                change.reason() + "; " + remark);
        store.note(ledger -> ledger.amend(longer));
        return longer;
    }
}
