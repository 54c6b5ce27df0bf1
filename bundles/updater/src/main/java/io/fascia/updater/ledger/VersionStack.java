package io.fascia.updater.ledger;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A bundle's updates, the oldest first. The last one runs; with none, the shipped bundle does, if there is one. */
public record VersionStack(List<StoredJar> jars) {
    public static final VersionStack NONE = new VersionStack(List.of());

    /** How many updates of one bundle are kept for rollbacks. */
    public static final int LONGEST = 5;

    public VersionStack {
        jars = List.copyOf(jars.subList(Math.max(0, jars.size() - LONGEST), jars.size()));
    }

    public Optional<StoredJar> top() {
        return jars.isEmpty() ? Optional.empty() : Optional.of(jars.get(jars.size() - 1));
    }

    /** Empty if there is no update. */
    public String digest() {
        return top().map(StoredJar::digest).orElse("");
    }

    /** The version that this stands for, given the shipped one. */
    public String version(String shipped) {
        return top().map(StoredJar::version).orElse(shipped);
    }

    /** The version that a rollback leads to; empty if that leaves no bundle, or if there is no update. */
    public String earlierVersion() {
        return withoutTop().version(top().map(StoredJar::shipped).orElse(""));
    }

    public VersionStack with(StoredJar jar) {
        return new VersionStack(Stream.concat(
                        jars.stream().filter(old -> !old.digest().equals(jar.digest())), Stream.of(jar))
                .toList());
    }

    public VersionStack withoutTop() {
        return new VersionStack(jars.subList(0, Math.max(0, jars.size() - 1)));
    }

    public VersionStack filter(Predicate<StoredJar> keep) {
        return new VersionStack(jars.stream().filter(keep).toList());
    }

    public VersionStack map(UnaryOperator<StoredJar> change) {
        return new VersionStack(jars.stream().map(change).toList());
    }
}
