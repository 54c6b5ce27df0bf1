package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.settings.Wording;
import io.fascia.updater.jar.InspectedJar;
import io.fascia.updater.jar.JarSignatures;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import io.fascia.updater.swap.InstalledBundles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Turns a request into a pending change, and refuses what must not be tried. It touches no bundle. */
final class RequestChecks {
    private final InstalledBundles installed;
    private final LedgerStore store;

    RequestChecks(InstalledBundles installed, LedgerStore store) {
        this.installed = installed;
        this.store = store;
    }

    /** Empty if no bundle of that name was shipped. */
    String shippedVersion(String bundle) {
        UpdateLedger ledger = store.ledger();
        return ledger.trial(bundle)
                .flatMap(trial -> trial.target().top())
                .or(() -> ledger.accepted(bundle).top())
                .map(StoredJar::shipped)
                .orElseGet(() -> installed.version(bundle));
    }

    PendingChange pending(Change.Action action, String bundle, VersionStack target, ChangeRequest request) {
        return new PendingChange(
                action,
                bundle,
                installed.version(bundle),
                target.version(shippedVersion(bundle)),
                request.origin(),
                target,
                Set.of());
    }

    PendingChange update(InspectedJar candidate, String digest, ChangeRequest request) {
        String bundle = candidate.name();
        var jar = new StoredJar(digest, candidate.version().toString(), shippedVersion(bundle), request.file());
        return pending(
                Change.Action.UPDATE, bundle, store.ledger().accepted(bundle).with(jar), request);
    }

    /** Whether this very jar is the one that runs. */
    boolean runs(String bundle, String digest) throws IOException, UpdateRefusedException {
        VersionStack accepted = store.ledger().accepted(bundle);
        if (accepted.top().isPresent() || installed.find(bundle).isEmpty()) {
            return accepted.digest().equals(digest);
        }
        try (InputStream shipped = installed.openShipped(bundle)) {
            return JarFolder.digest(shipped).equals(digest);
        }
    }

    void checkTrust(InspectedJar candidate, UpdatesKind.Settings settings, ChangeRequest request)
            throws IOException, UpdateRefusedException {
        checkSignedOnly(settings, request);
        if (!settings.trusted().isEmpty()) {
            JarSignatures.verify(candidate, settings.trusted());
        }
        if (candidate.name().equals(Constants.SYSTEM_BUNDLE_SYMBOLICNAME)
                || installed
                        .find(candidate.name())
                        .filter(bundle -> bundle.getBundleId() == 0)
                        .isPresent()) {
            throw new UpdateRefusedException("it is the framework itself, which only a new release of Fascia replaces");
        }
    }

    void checkSignedOnly(UpdatesKind.Settings settings, ChangeRequest request) throws UpdateRefusedException {
        if (request.has(Updates.Option.SIGNED_ONLY) && settings.trusted().isEmpty()) {
            throw new UpdateRefusedException(
                    "changes from the network need trusted certificates; set trust in " + UpdatesKind.PID + ".cfg");
        }
    }

    void checkFit(InspectedJar candidate, PendingChange pending, ChangeRequest request) throws UpdateRefusedException {
        Optional<String> failure = store.ledger().failure(pending.target().digest());
        if (failure.isPresent() && !request.has(Updates.Option.FORCE)) {
            throw new UpdateRefusedException("this jar has failed before (" + failure.get()
                    + "); correct it, or try it again with fascia update --force");
        }

        String shipped = shippedVersion(pending.bundle());
        if (!request.file().isEmpty() && isOlder(pending.to(), shipped)) {
            throw new UpdateRefusedException(
                    "it is older than the shipped " + shipped + "; delete the file, or insist with fascia update");
        }
        if (request.has(Updates.Option.NOT_OLDER) && isOlder(pending.to(), pending.from())) {
            throw new UpdateRefusedException("it is older than the version that runs");
        }
        for (Bundle other : installed.all()) {
            if (!candidate.name().equals(other.getSymbolicName())
                    && candidate.kinds().stream().anyMatch(kind -> other.getEntry(kind) != null)) {
                throw new UpdateRefusedException("it brings a kind of component that " + other.getSymbolicName()
                        + " has; to replace that bundle, give the jar that symbolic name");
            }
        }
    }

    /** The bundle that a user means by a symbolic name, or by its last part. */
    String identify(String name, List<String> known) throws UpdateRefusedException {
        List<String> matches = known.contains(name)
                ? List.of(name)
                : known.stream().filter(bundle -> bundle.endsWith("." + name)).toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.isEmpty()) {
            List<String> lastParts = known.stream()
                    .map(bundle -> bundle.substring(bundle.lastIndexOf('.') + 1))
                    .toList();
            throw new UpdateRefusedException("no bundle is called " + Wording.quote(name) + "; "
                    + Wording.nearest(name, name.contains(".") ? known : lastParts)
                            .map(near -> "did you mean " + near + "?")
                            .orElse("fascia bundles lists them"));
        }
        throw new UpdateRefusedException(
                Wording.quote(name) + " may be " + Wording.oneOf(matches) + "; give the whole name");
    }

    static boolean isOlder(String version, String other) {
        return !other.isEmpty() && Version.parseVersion(version).compareTo(Version.parseVersion(other)) < 0;
    }
}
