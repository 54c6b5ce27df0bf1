package io.fascia.updater;

import io.fascia.kit.settings.Wording;
import io.fascia.kit.watch.Snapshot;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The jars in the deploy folder, at one look.
 *
 * @param digests by file name; empty for a file that cannot be read, or is still being written
 */
record DeployFiles(SortedMap<String, String> digests) {
    static final int MOST = 100;

    /** Hidden files, and those with another ending, are what copy tools write before they rename. */
    static boolean counts(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".jar")
                && !file.startsWith(".")
                && Wording.printable(file).equals(file);
    }

    /** The exception's message is for the user, to follow the folder's name. */
    static DeployFiles of(Snapshot snapshot) throws IOException {
        List<Path> files = snapshot.files();
        if (files.size() > MOST) {
            throw new IOException("holds " + files.size() + " jars; the limit is " + MOST);
        }
        SortedMap<String, String> digests = new TreeMap<>();
        for (Path file : files) {
            digests.put(String.valueOf(file.getFileName()), snapshot.hasSettled(file) ? digest(file) : "");
        }
        return new DeployFiles(digests);
    }

    /**
     * What is left of a bundle's updates without those whose file is gone. If the one that runs is among them, only
     * jars that are still in the folder can take its place.
     */
    VersionStack remainder(String bundle, VersionStack stack, UpdateLedger ledger) {
        VersionStack renamed = stack.map(this::followRename);
        Predicate<StoredJar> stays = jar -> !jar.isDeployed() || stillStandsFor(jar.file(), bundle, ledger);
        return renamed.top().filter(stays).isPresent()
                ? renamed.filter(stays)
                : renamed.filter(stays.and(jar -> digests.containsValue(jar.digest())));
    }

    /** A file that was overwritten with garbage, or with a version that failed, has not been removed. */
    private boolean stillStandsFor(String file, String bundle, UpdateLedger ledger) {
        String digest = digests.get(file);
        return digest != null && ledger.seen(digest).orElse(bundle).equals(bundle);
    }

    private StoredJar followRename(StoredJar jar) {
        if (!jar.isDeployed() || jar.digest().equals(digests.get(jar.file()))) {
            return jar;
        }
        return digests.entrySet().stream()
                .filter(entry -> entry.getValue().equals(jar.digest()))
                .findFirst()
                .map(entry -> jar.withFile(entry.getKey()))
                .orElse(jar);
    }

    private static String digest(Path file) {
        try {
            return JarFolder.digest(file);
        } catch (IOException | UpdateRefusedException unreadable) {
            return "";
        }
    }
}
