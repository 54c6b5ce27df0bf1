package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.kit.watch.Snapshot;
import io.fascia.updater.jar.InspectedJar;
import io.fascia.updater.jar.JarIntegrity;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.VersionStack;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Version;

/**
 * Follows the deploy folder. Each pass starts from the whole folder and makes at most one change, since the files may
 * be others by the time that a probation is over.
 */
final class DeployFolder {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final Path folder;
    private final LedgerStore store;
    private final RequestHandler handler;

    /** Files that were refused or are unfinished, as they were then. They get another turn when the panel changes. */
    private final Map<String, String> passedOver = new HashMap<>();

    private final Map<String, String> refused = new HashMap<>();
    private final Set<String> stuckRemovals = new HashSet<>();
    private Optional<Set<String>> foundAtStart = Optional.empty();
    private String trouble = "";

    DeployFolder(Path folder, LedgerStore store, RequestHandler handler) {
        this.folder = folder;
        this.store = store;
        this.handler = handler;
    }

    /** What was refused may be fine now that a bundle or the settings have changed. */
    void reconsider() {
        passedOver.clear();
        stuckRemovals.clear();
    }

    /** Answers whether another pass is due. */
    boolean reconcile(Snapshot snapshot) {
        try {
            DeployFiles files = DeployFiles.of(snapshot);
            trouble = "";
            foundAtStart =
                    foundAtStart.or(() -> Optional.of(Set.copyOf(files.digests().values())));
            passedOver.entrySet().retainAll(files.digests().entrySet());
            refused.entrySet().retainAll(files.digests().entrySet());
            List<String> settled = files.digests().keySet().stream()
                    .filter(file -> snapshot.hasSettled(folder.resolve(file)))
                    .toList();
            Optional<Change> change = offer(files, settled);
            // A file that is being written may be the new name of one that has gone.
            if (change.isEmpty() && settled.size() == files.digests().size()) {
                change = withdraw(files);
            }
            change.filter(made -> made.result() == Change.Result.DONE || made.result() == Change.Result.HELD)
                    .ifPresent(made -> reconsider());
            return change.isPresent();
        } catch (IOException unreadable) {
            // A folder that is being replaced, or whose mount is gone, is no order to drop the updates.
            String reason = folder + " " + unreadable.getMessage() + "; the bundles are left as they are";
            if (!reason.equals(trouble)) {
                LOG.log(Level.WARNING, reason);
            }
            trouble = reason;
            return false;
        }
    }

    /** Of several new files the lowest version goes first, so that the highest one that works is left running. */
    private Optional<Change> offer(DeployFiles files, List<String> settled) {
        List<String> fresh = settled.stream()
                .filter(file -> !passedOver.containsKey(file)
                        && store.ledger()
                                .seen(files.digests().getOrDefault(file, ""))
                                .isEmpty())
                .toList();
        Map<String, Version> versions = fresh.stream().collect(Collectors.toMap(file -> file, this::version));
        for (String file :
                fresh.stream().sorted(Comparator.comparing(versions::get)).toList()) {
            String digest = files.digests().getOrDefault(file, "");
            passedOver.put(file, digest);
            ChangeRequest request = refused.containsKey(file)
                    ? ChangeRequest.ofRefusedFile(file)
                    : ChangeRequest.ofFile(file, foundAtStart.orElseThrow().contains(digest));
            Optional<Change> change = offer(file, request);
            if (change.isPresent()) {
                if (change.get().result() == Change.Result.REFUSED) {
                    refused.put(file, digest);
                }
                return change;
            }
        }
        return Optional.empty();
    }

    private Optional<Change> offer(String file, ChangeRequest request) {
        Path path = folder.resolve(file);
        try (JarFolder.Copy copy = store.jarFolder().take(path)) {
            if (JarIntegrity.isUnfinished(copy.file())) {
                LOG.log(Level.INFO, request.origin() + " is not whole yet, and waits for the rest");
                return Optional.empty();
            }
            return Optional.of(handler.update(copy, request));
        } catch (IOException | UpdateRefusedException unfit) {
            return Optional.of(
                    handler.refuse(request.refused(Change.Action.UPDATE, String.valueOf(unfit.getMessage())), request));
        }
    }

    private Optional<Change> withdraw(DeployFiles files) {
        store.note(ledger -> ledger.retainSeen(files.digests().values()));
        for (PendingChange held : store.ledger().held()) {
            VersionStack left = files.remainder(held.bundle(), held.target(), store.ledger());
            if (!left.digest().equals(held.target().digest())
                    && stuckRemovals.add(held.target().digest())) {
                return Optional.of(handler.dropHeld(Change.Action.REMOVAL, held.bundle(), requestFor(held.target())));
            }
        }
        for (String bundle : store.ledger().updated()) {
            VersionStack accepted = store.ledger().accepted(bundle);
            VersionStack left = files.remainder(bundle, accepted, store.ledger());
            if (left.digest().equals(accepted.digest())) {
                store.note(ledger -> ledger.accept(bundle, left));
            } else if (store.ledger().held(bundle).isEmpty() && stuckRemovals.add(accepted.digest())) {
                return Optional.of(handler.goBack(Change.Action.REMOVAL, bundle, left, requestFor(accepted)));
            }
        }
        return Optional.empty();
    }

    private static ChangeRequest requestFor(VersionStack removed) {
        return ChangeRequest.ofFile(removed.top().orElseThrow().file(), false);
    }

    private Version version(String file) {
        try {
            JarFolder.checkFile(folder.resolve(file));
            return InspectedJar.inspect(folder.resolve(file)).version();
        } catch (IOException | UpdateRefusedException toBeRefused) {
            return Version.emptyVersion;
        }
    }
}
