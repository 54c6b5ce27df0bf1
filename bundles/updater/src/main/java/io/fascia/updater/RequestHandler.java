package io.fascia.updater;

import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.updater.jar.InspectedJar;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import io.fascia.updater.swap.InstalledBundles;
import io.fascia.updater.swap.MissingClassCheck;
import io.fascia.updater.swap.ResolveCheck;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.resource.Resource;

/** Takes each request from its checks to its outcome. For the updater's own thread only. */
final class RequestHandler {
    private static final String NEEDS_HELD = "it needs a change that is held";

    private final InstalledBundles installed;
    private final LedgerStore store;
    private final SettingsInForce inForce;
    private final RequestChecks checks;
    private final JarFetcher fetcher;
    private final ResolveCheck resolveCheck;
    private final TrialRunner trials;
    private final LauncherLink launcher;

    RequestHandler(
            InstalledBundles installed,
            LedgerStore store,
            SettingsInForce inForce,
            ResolveCheck resolveCheck,
            TrialRunner trials,
            LauncherLink launcher) {
        this.installed = installed;
        this.store = store;
        this.inForce = inForce;
        this.checks = new RequestChecks(installed, store);
        this.fetcher = new JarFetcher(installed, store.jarFolder());
        this.resolveCheck = resolveCheck;
        this.trials = trials;
        this.launcher = launcher;
    }

    Change update(JarFolder.Copy copy, ChangeRequest request) {
        InspectedJar candidate;
        try {
            candidate = InspectedJar.inspect(copy.file());
        } catch (IOException | UpdateRefusedException unfit) {
            return refuse(request.refused(Change.Action.UPDATE, String.valueOf(unfit.getMessage())), request);
        }
        PendingChange pending = checks.update(candidate, copy.digest(), request);
        try {
            UpdatesKind.Settings settings = inForce.settings();
            checks.checkTrust(candidate, settings, request);
            if (checks.runs(pending.bundle(), copy.digest())) {
                return unchanged(pending, request);
            }
            checks.checkFit(candidate, pending, request);
            Optional<String> wait = reasonToWait(pending, Optional.of(candidate));
            checkClasses(pending, candidate);
            store.jarFolder().keep(copy);
            return carryOut(pending, wait, settings, request);
        } catch (IOException | UpdateRefusedException refusal) {
            return refuse(pending.ended(Change.Result.REFUSED, String.valueOf(refusal.getMessage())), request);
        }
    }

    Change rollback(String name, ChangeRequest request) {
        String bundle;
        try {
            if (request.has(Updates.Option.SIGNED_ONLY)) {
                checks.checkSignedOnly(inForce.settings(), request);
            }
            bundle = checks.identify(
                    name, bundles().stream().map(BundleVersions::name).toList());
        } catch (UpdateRefusedException refusal) {
            return refuse(request.refused(Change.Action.ROLLBACK, String.valueOf(refusal.getMessage())), request);
        }
        VersionStack accepted = store.ledger().accepted(bundle);
        if (store.ledger().held(bundle).isPresent()) {
            return dropHeld(Change.Action.ROLLBACK, bundle, request);
        }
        if (accepted.top().isEmpty()) {
            var nowhere = new PendingChange(
                    Change.Action.ROLLBACK,
                    bundle,
                    installed.version(bundle),
                    "",
                    request.origin(),
                    accepted,
                    Set.of());
            return refuse(
                    nowhere.ended(Change.Result.REFUSED, "the shipped version runs, and there is none before it"),
                    request);
        }
        return goBack(Change.Action.ROLLBACK, bundle, accepted.withoutTop(), request);
    }

    /** Returns to a jar that has run before, or to the shipped one, or to no bundle. */
    Change goBack(Change.Action action, String bundle, VersionStack earlier, ChangeRequest request) {
        VersionStack target = earlier.filter(jar -> store.jarFolder().isIntact(jar.digest()));
        PendingChange pending = checks.pending(action, bundle, target, request);
        try {
            return carryOut(
                    pending, reasonToWait(pending, fetcher.candidate(pending)), inForce.settingsOrDefaults(), request);
        } catch (IOException | UpdateRefusedException refusal) {
            return refuse(pending.ended(Change.Result.REFUSED, String.valueOf(refusal.getMessage())), request);
        }
    }

    Change dropHeld(Change.Action action, String bundle, ChangeRequest request) {
        PendingChange staying = checks.pending(action, bundle, store.ledger().accepted(bundle), request);
        Change change = staying.ended(Change.Result.DONE, "the change that was held for the next start is dropped");
        try {
            store.commit(ledger -> {
                ledger.release(bundle);
                ledger.record(change);
            });
            return change;
        } catch (IOException unwritable) {
            return refuse(staying.ended(Change.Result.REFUSED, String.valueOf(unwritable.getMessage())), request);
        }
    }

    /** A file that stays in the deploy folder is refused again and again: the log says so once for each start. */
    Change refuse(Change refusal, ChangeRequest request) {
        boolean repeated = !request.file().isEmpty()
                && store.ledger().history().stream()
                        .filter(past -> past.origin().equals(refusal.origin()))
                        .reduce((earlier, later) -> later)
                        .filter(last ->
                                last.to().equals(refusal.to()) && last.reason().equals(refusal.reason()))
                        .isPresent();
        if (!repeated) {
            return store.record(refusal);
        }
        if (!request.again()) {
            LedgerStore.log(refusal);
        }
        return refusal;
    }

    /** For any thread. A change on probation counts as held: it is not decided yet. */
    List<BundleVersions> bundles() {
        UpdateLedger ledger = store.ledger();
        return Stream.concat(
                        installed.all().stream()
                                .filter(bundle -> bundle.getBundleId() != 0)
                                .map(Bundle::getSymbolicName),
                        ledger.held().stream().map(PendingChange::bundle))
                .distinct()
                .sorted()
                .map(name -> new BundleVersions(
                        name,
                        installed.version(name),
                        checks.shippedVersion(name),
                        ledger.held(name)
                                .or(() -> ledger.trial(name))
                                .map(pending -> pending.uninstalls() ? "none" : pending.to())
                                .orElse(""),
                        ledger.accepted(name).top().isPresent()))
                .toList();
    }

    private Change unchanged(PendingChange pending, ChangeRequest request) throws IOException {
        Change change = pending.ended(Change.Result.UNCHANGED, "that very jar runs already");
        store.commit(ledger -> {
            ledger.release(pending.bundle());
            if (!request.file().isEmpty()) {
                ledger.see(pending.target().digest(), pending.bundle());
            }
            if (ledger.accepted(pending.bundle()).top().isPresent()) {
                ledger.accept(pending.bundle(), pending.target());
            }
            ledger.record(change);
        });
        return change;
    }

    private void checkClasses(PendingChange pending, InspectedJar candidate)
            throws IOException, UpdateRefusedException {
        String bundle = pending.bundle();
        Set<String> held =
                store.ledger().held().stream().map(PendingChange::bundle).collect(Collectors.toSet());
        try (JarFetcher.Fetched running = fetcher.fetch(bundle, store.ledger().accepted(bundle), pending.from())) {
            new MissingClassCheck(installed, bundle, held).check(candidate.file(), running.file());
        }
    }

    /** Refuses what would not resolve, now or at the next start. Empty if the change can be made now. */
    private Optional<String> reasonToWait(PendingChange pending, Optional<InspectedJar> candidate)
            throws IOException, UpdateRefusedException {
        Map<String, Optional<Resource>> replacements = new HashMap<>();
        replacements.put(pending.bundle(), candidate.map(InspectedJar::resource));
        Optional<String> obstacle = resolveCheck.obstacle(replacements);
        Optional<String> disturbed = installed.costlyRestart(pending.bundle());
        if (obstacle.isEmpty()) {
            return disturbed.map(others -> "it would restart " + others);
        }
        for (PendingChange held : store.ledger().held()) {
            replacements.putIfAbsent(held.bundle(), fetcher.candidate(held).map(InspectedJar::resource));
        }
        if (replacements.size() == 1 || resolveCheck.obstacle(replacements).isPresent()) {
            throw new UpdateRefusedException(obstacle.get());
        }
        return Optional.of(NEEDS_HELD);
    }

    private Change carryOut(
            PendingChange pending, Optional<String> wait, UpdatesKind.Settings settings, ChangeRequest request)
            throws IOException, UpdateRefusedException {
        boolean needsStart = installed.carriesUpdater(pending.bundle()) || wait.equals(Optional.of(NEEDS_HELD));
        boolean judged = !pending.uninstalls()
                && !(pending.action() == Change.Action.ROLLBACK && request.has(Updates.Option.FORCE));
        if (wait.isEmpty() || (request.mayRestart() && !needsStart)) {
            return trials.run(pending, judged, settings);
        }
        if (!launcher.isPresent()) {
            throw new UpdateRefusedException(wait.get() + "; in this container, "
                    + (needsStart ? "use its own tools for that" : "only force does that"));
        }
        if (request.mayRestart()) {
            Change change = trials.hold(pending, judged, "the runtime restarts now to take it");
            launcher.restartSoon();
            return change;
        }
        return trials.hold(
                pending, judged, wait.get() + ", so it waits for the next start; --force makes the change now");
    }
}
