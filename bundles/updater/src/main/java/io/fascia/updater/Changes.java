package io.fascia.updater;

import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.updater.jar.Candidate;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.Intent;
import io.fascia.updater.ledger.Ledger;
import io.fascia.updater.ledger.Lineage;
import io.fascia.updater.ledger.Store;
import io.fascia.updater.ledger.Vault;
import io.fascia.updater.swap.DryRun;
import io.fascia.updater.swap.Installed;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.resource.Resource;

/** Takes each request from its checks to its outcome. For the updater's own thread only. */
final class Changes {
    private static final String NEEDS_HELD = "it needs a change that is held";

    private final Installed installed;
    private final Store store;
    private final Policy policy;
    private final Admission admission;
    private final Shelf shelf;
    private final DryRun dryRun;
    private final Trials trials;
    private final Launcher launcher;

    Changes(Installed installed, Store store, Policy policy, DryRun dryRun, Trials trials, Launcher launcher) {
        this.installed = installed;
        this.store = store;
        this.policy = policy;
        this.admission = new Admission(installed, store);
        this.shelf = new Shelf(installed, store.vault());
        this.dryRun = dryRun;
        this.trials = trials;
        this.launcher = launcher;
    }

    Change update(Vault.Copy copy, Request request) {
        Candidate candidate;
        try {
            candidate = Candidate.inspect(copy.file());
        } catch (IOException | UpdateRefusedException unfit) {
            return refuse(request.refused(Change.Action.UPDATE, String.valueOf(unfit.getMessage())), request);
        }
        Intent intent = admission.update(candidate, copy.digest(), request);
        try {
            UpdatesKind.Settings settings = policy.settings();
            admission.checkTrust(candidate, settings, request);
            if (admission.runs(intent.bundle(), copy.digest())) {
                return unchanged(intent, request);
            }
            admission.checkFit(candidate, intent, request);
            Optional<String> wait = reasonToWait(intent, Optional.of(candidate));
            store.vault().keep(copy);
            return carryOut(intent, wait, settings, request);
        } catch (IOException | UpdateRefusedException refusal) {
            return refuse(intent.ended(Change.Result.REFUSED, String.valueOf(refusal.getMessage())), request);
        }
    }

    Change rollback(String name, Request request) {
        String bundle;
        try {
            if (request.has(Updates.Option.SIGNED_ONLY)) {
                admission.checkSignedOnly(policy.settings(), request);
            }
            bundle = admission.identify(
                    name, bundles().stream().map(BundleVersions::name).toList());
        } catch (UpdateRefusedException refusal) {
            return refuse(request.refused(Change.Action.ROLLBACK, String.valueOf(refusal.getMessage())), request);
        }
        Lineage accepted = store.ledger().accepted(bundle);
        if (store.ledger().held(bundle).isPresent()) {
            return dropHeld(Change.Action.ROLLBACK, bundle, request);
        }
        if (accepted.top().isEmpty()) {
            var nowhere = new Intent(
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
    Change goBack(Change.Action action, String bundle, Lineage earlier, Request request) {
        Lineage target = earlier.filter(jar -> store.vault().isIntact(jar.digest()));
        Intent intent = admission.intent(action, bundle, target, request);
        try {
            return carryOut(
                    intent, reasonToWait(intent, shelf.candidate(intent)), policy.settingsOrDefaults(), request);
        } catch (IOException | UpdateRefusedException refusal) {
            return refuse(intent.ended(Change.Result.REFUSED, String.valueOf(refusal.getMessage())), request);
        }
    }

    Change dropHeld(Change.Action action, String bundle, Request request) {
        Intent staying = admission.intent(action, bundle, store.ledger().accepted(bundle), request);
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
    Change refuse(Change refusal, Request request) {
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
            Store.log(refusal);
        }
        return refusal;
    }

    /** For any thread. A change on probation counts as held: it is not decided yet. */
    List<BundleVersions> bundles() {
        Ledger ledger = store.ledger();
        return Stream.concat(
                        installed.all().stream()
                                .filter(bundle -> bundle.getBundleId() != 0)
                                .map(Bundle::getSymbolicName),
                        ledger.held().stream().map(Intent::bundle))
                .distinct()
                .sorted()
                .map(name -> new BundleVersions(
                        name,
                        installed.version(name),
                        admission.shippedVersion(name),
                        ledger.held(name)
                                .or(() -> ledger.trial(name))
                                .map(intent -> intent.uninstalls() ? "none" : intent.to())
                                .orElse(""),
                        ledger.accepted(name).top().isPresent()))
                .toList();
    }

    private Change unchanged(Intent intent, Request request) throws IOException {
        Change change = intent.ended(Change.Result.UNCHANGED, "that very jar runs already");
        store.commit(ledger -> {
            ledger.release(intent.bundle());
            if (!request.file().isEmpty()) {
                ledger.see(intent.target().digest(), intent.bundle());
            }
            if (ledger.accepted(intent.bundle()).top().isPresent()) {
                ledger.accept(intent.bundle(), intent.target());
            }
            ledger.record(change);
        });
        return change;
    }

    /** Refuses what would not resolve, now or at the next start. Empty if the change disturbs no other bundle. */
    private Optional<String> reasonToWait(Intent intent, Optional<Candidate> candidate)
            throws IOException, UpdateRefusedException {
        Map<String, Optional<Resource>> replacements = new HashMap<>();
        replacements.put(intent.bundle(), candidate.map(Candidate::resource));
        Optional<String> obstacle = dryRun.obstacle(replacements);
        Optional<String> disturbed = installed.disturbs(intent.bundle());
        if (obstacle.isEmpty()) {
            return disturbed.map(others -> "it would restart " + others);
        }
        for (Intent held : store.ledger().held()) {
            replacements.putIfAbsent(held.bundle(), shelf.candidate(held).map(Candidate::resource));
        }
        if (replacements.size() == 1 || dryRun.obstacle(replacements).isPresent()) {
            throw new UpdateRefusedException(obstacle.get());
        }
        return Optional.of(NEEDS_HELD);
    }

    private Change carryOut(Intent intent, Optional<String> wait, UpdatesKind.Settings settings, Request request)
            throws IOException, UpdateRefusedException {
        boolean needsStart = installed.carriesUpdater(intent.bundle()) || wait.equals(Optional.of(NEEDS_HELD));
        boolean guarded = !intent.uninstalls()
                && !(intent.action() == Change.Action.ROLLBACK && request.has(Updates.Option.FORCE));
        if (wait.isEmpty() || (request.mayRestart() && !needsStart)) {
            return trials.run(intent, guarded, settings);
        }
        if (!launcher.isPresent()) {
            throw new UpdateRefusedException(wait.get() + "; in this container, "
                    + (needsStart ? "use its own tools for that" : "only force does that"));
        }
        if (request.mayRestart()) {
            Change change = trials.hold(intent, guarded, "the runtime restarts now to take it");
            launcher.restartSoon();
            return change;
        }
        return trials.hold(
                intent, guarded, wait.get() + ", so it waits for the next start; --force makes the change now");
    }
}
