package io.fascia.updater.ledger;

import io.fascia.api.update.Updates;
import io.fascia.kit.store.DurableFiles;
import io.fascia.updater.jar.Pi4jJars;
import io.fascia.updater.jar.UpdateRefusedException;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Private copies of jars, named by their digest. What is checked and run is a copy that nobody else writes to. */
public final class JarFolder {
    private static final String INCOMING = "incoming-";
    private static final int CHUNK = 16 * 1024;

    private final Path folder;

    public JarFolder(Path folder) {
        this.folder = folder;
    }

    /** A copy that is deleted when it is closed, unless it was {@linkplain #keep kept}. */
    public record Copy(Path file, String digest) implements Closeable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(file);
        }
    }

    /** Copies a stream. For any thread. */
    public Copy take(InputStream in) throws IOException, UpdateRefusedException {
        Path file = folder.resolve(INCOMING + UUID.randomUUID());
        FileOutputStream out = create(file);
        try (out) {
            return new Copy(file, digest(in, out));
        } catch (IOException | UpdateRefusedException | RuntimeException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    public Copy take(Path file) throws IOException, UpdateRefusedException {
        checkFile(file);
        try (var in = new FileInputStream(file.toFile())) {
            return take(in);
        }
    }

    /** Holds back the room that a return to this jar would need. */
    public RollbackSpace reserve(Optional<Path> jar) throws IOException {
        DurableFiles.createFolder(folder);
        return new RollbackSpace(folder.resolve(INCOMING + "reserve"), jar.isPresent() ? Files.size(jar.get()) : 0);
    }

    /** Puts the copy on the disk for good, before a ledger may name it. */
    public void keep(Copy copy) throws IOException {
        DurableFiles.move(copy.file(), path(copy.digest()));
    }

    public Path path(String digest) {
        return folder.resolve(digest + ".jar");
    }

    public boolean isIntact(String digest) {
        try {
            return digest(path(digest)).equals(digest);
        } catch (IOException | UpdateRefusedException damaged) {
            return false;
        }
    }

    /** Deletes the jars other than these. */
    public void retain(Set<String> digests) throws IOException {
        Set<Path> wanted = digests.stream().map(this::path).collect(Collectors.toSet());
        delete("*.jar", file -> !wanted.contains(file));
        delete(
                "*.jar" + Pi4jJars.COPY_ENDING,
                copy -> wanted.stream().noneMatch(jar -> copy.toString().equals(jar + Pi4jJars.COPY_ENDING)));
    }

    /** Deletes the copies that a crash has left. */
    public void dropIncoming() throws IOException {
        delete(INCOMING + "*", file -> true);
    }

    public static String digest(Path file) throws IOException, UpdateRefusedException {
        checkFile(file);
        try (var in = new FileInputStream(file.toFile())) {
            return digest(in);
        }
    }

    /** Refuses a file that is too large, and a pipe or a device, which could block for ever. */
    public static void checkFile(Path file) throws IOException, UpdateRefusedException {
        if (!Files.isRegularFile(file)) {
            throw new UpdateRefusedException(
                    Files.exists(file) ? "it is not a regular file" : "it is a link to nothing, or is gone");
        }
        checkSize(Files.size(file));
    }

    public static String digest(InputStream in) throws IOException, UpdateRefusedException {
        return digest(in, OutputStream.nullOutputStream());
    }

    private static String digest(InputStream in, OutputStream copy) throws IOException, UpdateRefusedException {
        MessageDigest sha = sha256();
        byte[] chunk = new byte[CHUNK];
        long size = 0;
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            size += count;
            checkSize(size);
            sha.update(chunk, 0, count);
            try {
                copy.write(chunk, 0, count);
            } catch (IOException full) {
                throw new IOException(
                        "it cannot be copied to data/updates (" + full.getMessage() + "); check the disk's free space",
                        full);
            }
        }
        return HexFormat.of().formatHex(sha.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }

    private static void checkSize(long size) throws UpdateRefusedException {
        if (size > Updates.LARGEST_JAR) {
            throw new UpdateRefusedException("it is larger than the limit of " + (Updates.LARGEST_JAR >> 20) + " MiB");
        }
    }

    private FileOutputStream create(Path file) throws IOException {
        try {
            DurableFiles.createFolder(folder);
            return new FileOutputStream(file.toFile());
        } catch (IOException unwritable) {
            throw new IOException(
                    "nothing can be stored in " + folder
                            + "; check the disk's free space, and that it is not read-only",
                    unwritable);
        }
    }

    private void delete(String glob, Predicate<Path> unwanted) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
                for (Path file : files) {
                    if (unwanted.test(file)) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }
}
