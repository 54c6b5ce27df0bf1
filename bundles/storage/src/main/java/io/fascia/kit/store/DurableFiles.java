package io.fascia.kit.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Objects;

/** Changes to files that are on the disk when the call returns, and that a power cut leaves done or not begun. */
public final class DurableFiles {
    private DurableFiles() {}

    /**
     * Makes the folders on the way. One file must not be replaced from two threads at once.
     *
     * @param attributes such as permissions, which the file has before anything is written to it
     */
    public static void replace(Path file, byte[] content, FileAttribute<?>... attributes) throws IOException {
        Path folder = folderOf(file);
        createFolder(folder);
        Path draft = folder.resolve("." + file.getFileName() + ".new");
        try {
            Files.deleteIfExists(draft);
            Files.createFile(draft, attributes);
            // A stream, unlike a channel, is not closed half-way by an interrupt.
            try (var out = new FileOutputStream(draft.toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolder(folder);
    }

    /** Gives a file that has been written its final name, in the same folder. */
    public static void move(Path draft, Path file) throws IOException {
        try (var out = new FileOutputStream(draft.toFile(), true)) {
            out.getFD().sync();
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(folderOf(file));
    }

    /** Does nothing if there is no such file. */
    public static void delete(Path file) throws IOException {
        if (Files.deleteIfExists(file)) {
            syncFolder(folderOf(file));
        }
    }

    /** Makes a folder and those above it, where they are missing. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = folderOf(folder);
            createFolder(parent);
            Files.createDirectories(folder);
            syncFolder(parent);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static void syncFolder(Path folder) throws IOException {
        try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
            entries.force(true);
        } catch (ClosedByInterruptException cutShort) {
            // The change is made by now, so to report a failure would be wrong.
            Thread.interrupted();
            try {
                syncFolder(folder);
            } finally {
                Thread.currentThread().interrupt();
            }
        }
    }
}
