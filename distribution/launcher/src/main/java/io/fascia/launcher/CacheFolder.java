package io.fascia.launcher;

import io.fascia.shell.client.SpareFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** An empty folder for the framework's cache: in {@code data} if that has room, and else in the spare folder. */
record CacheFolder(Folders folders) {
    private static final String CACHE = "cache/felix";

    /** The framework writes a folder and a small file for each bundle. On FAT, each takes a cluster of this size. */
    private static final long BYTES_FOR_A_BUNDLE = 2 * 32 * 1024;

    /** Fails unless there is room for these bundles. */
    Path inData(BundlePlan plan) throws IOException {
        Path folder = emptied(folders.data().resolve(CACHE));
        long needed = plan.entries().stream()
                .mapToLong(entry -> BYTES_FOR_A_BUNDLE
                        + (entry.updated() ? entry.jar().toFile().length() : 0))
                .sum();
        if (folder.toFile().getUsableSpace() < needed) {
            throw new IOException("it has less than " + needed / 1024 + " KiB free");
        }
        return folder;
    }

    Path inSpareFolder() throws IOException {
        return emptied(new SpareFolder(folders.data()).make().resolve(CACHE));
    }

    /** Gives the memory back, once the framework has stopped. After a signal, two threads come here. */
    static synchronized void removeSpareFolders(Folders folders) {
        for (Path folder : new SpareFolder(folders.data()).existing()) {
            try {
                delete(folder);
            } catch (IOException leftOver) {
                // The next start in this home takes it over, and a reboot removes it.
            }
        }
    }

    private static Path emptied(Path folder) throws IOException {
        delete(folder);
        return Files.createDirectories(folder);
    }

    private static void delete(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (UncheckedIOException unlistable) {
            throw new IOException(unlistable.getMessage(), unlistable);
        }
    }
}
