package io.fascia.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.fascia.shell.client.SpareFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Readies a home, and keeps a second runtime out of it. The kernel lets go when the process ends, however it ends.
 *
 * <p>The disk may fail or recover between two starts. So a runtime takes every lock that another could hold: the one in
 * {@code data}, if only for reading, and the one in the spare folder.
 */
final class HomeLock implements Closeable {
    private static final String NAME = "lock";

    private final Folders folders;
    private final List<FileChannel> held = new ArrayList<>();

    private HomeLock(Folders folders) {
        this.folders = folders;
    }

    static HomeLock take(Folders folders) throws IOException {
        if (!Files.isDirectory(folders.config())) {
            throw new IOException(folders.config() + " is not a folder; make it, or set FASCIA_HOME to the right home");
        }
        // The status reports a folder that cannot be made.
        folders.data().toFile().mkdir();
        folders.deploy().toFile().mkdir();

        var lock = new HomeLock(folders);
        var spare = new SpareFolder(folders.data());
        if (!lock.take(folders.data(), Set.of(CREATE, WRITE))) {
            lock.take(folders.data(), Set.of(READ));
            spare.make();
        }
        for (Path folder : spare.existing()) {
            lock.take(folder, Set.of(CREATE, WRITE));
        }
        return lock;
    }

    /** Answers false if the file cannot be opened or locked that way. */
    private boolean take(Path folder, Set<OpenOption> mode) throws IOException {
        FileLock lock;
        try {
            FileChannel file = FileChannel.open(folder.resolve(NAME), mode);
            held.add(file);
            lock = file.tryLock(0, Long.MAX_VALUE, !mode.contains(WRITE));
        } catch (IOException unusable) {
            return false;
        }
        if (lock == null) {
            close();
            throw new IOException("Fascia is already running in " + folders.home()
                    + "; stop it, or set FASCIA_HOME to another folder");
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        for (FileChannel file : held) {
            file.close();
        }
    }
}
