package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.PriorState;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides, before the framework exists, which updates it starts with. It only edits a ledger. */
final class StartUpPlanner {
    static final String CUT_SHORT = "the runtime ended during its probation, by a crash, a kill or a power cut";

    private final Map<String, String> shipped;
    private final Set<String> idle;
    private final JarFolder jarFolder;
    private final Optional<DeployFiles> files;
    private final PackageCheck packages;

    /** Says why the packages of a bundle's update do not fit among the shipped bundles; empty if they do. */
    interface PackageCheck {
        Optional<String> misfit(String bundle, Path jar);
    }

    /**
     * Takes the facts.
     *
     * @param shipped the shipped bundles' versions, by symbolic name
     * @param idle those of them that this start leaves out, as it does the bus under the simulator
     * @param files empty if the deploy folder cannot be read
     */
    StartUpPlanner(
            Map<String, String> shipped,
            Set<String> idle,
            JarFolder jarFolder,
            Optional<DeployFiles> files,
            PackageCheck packages) {
        this.shipped = shipped;
        this.idle = idle;
        this.jarFolder = jarFolder;
        this.files = files;
        this.packages = packages;
    }

    /** Drops the updates that must not run. */
    void dropUnfit(UpdateLedger ledger) {
        for (PendingChange trial : ledger.trials()) {
            if (trial.action() == Change.Action.REMOVAL) {
                // The file is gone, and a power cut does not bring it back.
                ledger.pass(trial);
                ledger.record(trial.ended(Change.Result.DONE, ""));
            } else {
                ledger.fail(trial, CUT_SHORT);
                ledger.record(trial.ended(Change.Result.ROLLED_BACK, CUT_SHORT));
            }
        }
        for (PendingChange held : ledger.held()) {
            VersionStack left = dropUnfit(ledger, held.bundle(), held.target());
            if (left.digest().equals(held.target().digest())) {
                ledger.hold(held.withTarget(left));
            } else {
                ledger.release(held.bundle());
            }
        }
        for (String bundle : ledger.updated()) {
            boolean leaving = ledger.held(bundle)
                    .filter(held -> held.action() == Change.Action.REMOVAL)
                    .isPresent();
            if (!leaving) {
                ledger.accept(bundle, dropUnfit(ledger, bundle, ledger.accepted(bundle)));
            }
        }
    }

    /** Drops what is unfit, and puts on probation what was held, and what has never run with the bundles that are now shipped. */
    void begin(UpdateLedger ledger) {
        List<String> upgraded = ledger.updated().stream()
                .filter(bundle -> shipped.containsKey(bundle)
                        && ledger.accepted(bundle)
                                .top()
                                .filter(jar -> isUpgraded(bundle, jar))
                                .isPresent())
                .toList();
        dropUnfit(ledger);
        for (String bundle : upgraded) {
            VersionStack left = ledger.accepted(bundle);
            if (left.top().isPresent() && ledger.held(bundle).isEmpty()) {
                ledger.accept(bundle, VersionStack.NONE);
                ledger.hold(new PendingChange(
                        Change.Action.UPDATE,
                        bundle,
                        shippedVersion(bundle),
                        left.version(""),
                        "upgrade",
                        left,
                        Set.of(PriorState.ALL_OK)));
            }
        }
        ledger.held().stream().filter(held -> !idle.contains(held.bundle())).forEach(ledger::begin);
    }

    private VersionStack dropUnfit(UpdateLedger ledger, String bundle, VersionStack all) {
        VersionStack ahead = all.filter(jar -> !isUpgraded(bundle, jar)
                || RequestChecks.isOlder(shippedVersion(bundle), jar.version())
                || !shipped.containsKey(bundle));
        note(ledger, bundle, all, ahead, "the shipped version has caught up with this update");
        VersionStack current = ahead.filter(jar -> misfit(bundle, jar).isEmpty());
        ahead.top()
                .flatMap(jar -> misfit(bundle, jar))
                .ifPresent(why -> note(ledger, bundle, ahead, current, why + "; build it again for this release"));
        VersionStack present =
                files.map(folder -> folder.remainder(bundle, current, ledger)).orElse(current);
        note(ledger, bundle, current, present, "its file was removed");
        VersionStack intact = present;
        while (intact.top().isPresent() && !jarFolder.isIntact(intact.digest())) {
            intact = intact.withoutTop();
        }
        note(
                ledger,
                bundle,
                present,
                intact,
                "its copy, " + jarFolder.path(present.digest()) + ", is damaged; update again");
        return intact.map(jar -> jar.withShipped(shippedVersion(bundle)));
    }

    private void note(UpdateLedger ledger, String bundle, VersionStack before, VersionStack after, String reason) {
        if (!before.digest().equals(after.digest())) {
            StoredJar dropped = before.top().orElseThrow();
            String origin = dropped.isDeployed() ? "deploy/" + dropped.file() : "start";
            var removal = new PendingChange(
                    Change.Action.REMOVAL,
                    bundle,
                    dropped.version(),
                    after.version(shippedVersion(bundle)),
                    origin,
                    after,
                    Set.of());
            ledger.record(removal.ended(Change.Result.DONE, reason));
        }
    }

    private Optional<String> misfit(String bundle, StoredJar jar) {
        return isUpgraded(bundle, jar) ? packages.misfit(bundle, jarFolder.path(jar.digest())) : Optional.empty();
    }

    private boolean isUpgraded(String bundle, StoredJar jar) {
        return !jar.shipped().equals(shippedVersion(bundle));
    }

    private String shippedVersion(String bundle) {
        return shipped.getOrDefault(bundle, "");
    }
}
