package io.fascia.updater.ledger;

import io.fascia.api.update.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which jars are to run, and how that came about. A change is written down as a trial before the framework is touched,
 * and counts as accepted only after its probation; so at any moment, the accepted jars are ones that have worked.
 */
public final class UpdateLedger {
    public static final int LONGEST_HISTORY = 100;

    private static final int MOST_FAILURES = 100;
    private static final int LONGEST_TEXT = 1000;

    final Map<String, VersionStack> accepted = new TreeMap<>();
    final Map<String, PendingChange> held = new TreeMap<>();
    final Map<String, PendingChange> trials = new TreeMap<>();
    final Map<String, String> failures = new LinkedHashMap<>();
    final Map<String, String> seen = new TreeMap<>();
    final List<Change> history = new ArrayList<>();

    public UpdateLedger() {}

    UpdateLedger copy() {
        var copy = new UpdateLedger();
        copy.accepted.putAll(accepted);
        copy.held.putAll(held);
        copy.trials.putAll(trials);
        copy.failures.putAll(failures);
        copy.seen.putAll(seen);
        copy.history.addAll(history);
        return copy;
    }

    /** The bundles with an accepted update. */
    public List<String> updated() {
        return List.copyOf(accepted.keySet());
    }

    /** The same, the one that was updated last first. */
    public List<String> updatedNewestFirst() {
        Stream<String> recent = IntStream.range(0, history.size())
                .mapToObj(age -> history.get(history.size() - 1 - age))
                .filter(past -> past.action() == Change.Action.UPDATE && past.result() == Change.Result.DONE)
                .filter(past -> accepted(past.bundle()).version("").equals(past.to()))
                .map(Change::bundle);
        return Stream.concat(recent, accepted.keySet().stream()).distinct().toList();
    }

    public VersionStack accepted(String bundle) {
        return accepted.getOrDefault(bundle, VersionStack.NONE);
    }

    /** The changes that wait for the next start. */
    public List<PendingChange> held() {
        return List.copyOf(held.values());
    }

    public Optional<PendingChange> held(String bundle) {
        return Optional.ofNullable(held.get(bundle));
    }

    /** The changes on probation. */
    public List<PendingChange> trials() {
        return List.copyOf(trials.values());
    }

    public Optional<PendingChange> trial(String bundle) {
        return Optional.ofNullable(trials.get(bundle));
    }

    /** Why the jar with this digest failed its probation, if it did. */
    public Optional<String> failure(String digest) {
        return Optional.ofNullable(failures.get(digest));
    }

    /** The bundle in a jar of the deploy folder that has had its turn. */
    public Optional<String> seen(String digest) {
        return Optional.ofNullable(seen.get(digest));
    }

    public List<Change> history() {
        return List.copyOf(history);
    }

    /** The digests of the jars that may be needed again. */
    public Set<String> digests() {
        Stream<VersionStack> pending =
                Stream.concat(held.values().stream(), trials.values().stream()).map(PendingChange::target);
        return Stream.concat(accepted.values().stream(), pending)
                .flatMap(stack -> stack.jars().stream())
                .map(StoredJar::digest)
                .collect(Collectors.toSet());
    }

    public void accept(String bundle, VersionStack stack) {
        accepted.compute(bundle, (name, old) -> stack.jars().isEmpty() ? null : stack);
    }

    public void hold(PendingChange pending) {
        trials.remove(pending.bundle());
        held.put(pending.bundle(), pending);
        see(pending);
    }

    public void release(String bundle) {
        held.remove(bundle);
    }

    public void begin(PendingChange pending) {
        held.remove(pending.bundle());
        trials.put(pending.bundle(), pending);
        see(pending);
    }

    public void pass(PendingChange pending) {
        trials.remove(pending.bundle());
        failures.remove(pending.target().digest());
        accept(pending.bundle(), pending.target());
    }

    /** Ends a trial, and sees to it that nothing starts the same one again unasked. */
    public void fail(PendingChange pending, String reason) {
        trials.remove(pending.bundle());
        held.remove(pending.bundle());
        if (pending.action() == Change.Action.REMOVAL) {
            accept(pending.bundle(), accepted(pending.bundle()).map(jar -> jar.withFile("")));
        } else if (pending.action() == Change.Action.UPDATE) {
            pending.target().top().ifPresent(jar -> ban(jar.digest(), reason));
        }
    }

    /** Ends a trial that says nothing about its jar. */
    public void abandon(PendingChange pending) {
        trials.remove(pending.bundle());
    }

    /** From now on, the jar with this digest is taken only by force. */
    public void ban(String digest, String reason) {
        failures.put(digest, cut(reason));
        if (failures.size() > MOST_FAILURES) {
            failures.remove(failures.keySet().iterator().next());
        }
    }

    public void see(String digest, String bundle) {
        seen.put(digest, bundle);
    }

    /** Forgets the jars that have left the deploy folder, so that they count as new if they come back. */
    public void retainSeen(Collection<String> digests) {
        seen.keySet().retainAll(digests);
    }

    public void record(Change change) {
        history.add(new Change(
                change.time(),
                change.action(),
                cut(change.bundle()),
                cut(change.from()),
                cut(change.to()),
                cut(change.origin()),
                change.result(),
                cut(change.reason())));
        if (history.size() > LONGEST_HISTORY) {
            history.remove(0);
        }
    }

    private void see(PendingChange pending) {
        pending.target().top().filter(StoredJar::isDeployed).ifPresent(jar -> see(jar.digest(), pending.bundle()));
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "..."
                : text;
    }
}
