package io.fascia.updater.ledger;

/**
 * A jar that has passed the checks.
 *
 * @param digest the SHA-256 of its bytes, under which the {@link JarFolder} keeps them
 * @param shipped the version of the shipped bundle that it replaces; empty if it adds a bundle
 * @param file its name in the deploy folder; empty if it does not depend on a file there
 */
public record StoredJar(String digest, String version, String shipped, String file) {
    public StoredJar withFile(String name) {
        return new StoredJar(digest, version, shipped, name);
    }

    public StoredJar withShipped(String shippedVersion) {
        return new StoredJar(digest, version, shippedVersion, file);
    }

    public boolean isDeployed() {
        return !file.isEmpty();
    }
}
