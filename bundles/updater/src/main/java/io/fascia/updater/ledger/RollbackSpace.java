package io.fascia.updater.ledger;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Room on the disk, held back for a rollback: the framework copies the last good jar, and the disk may have filled up by
 * then. It comes in shares, since whatever filled the disk may get to one first.
 */
public final class RollbackSpace implements Closeable {
    private static final int SHARES = 3;

    /** For the framework's own small files, in whole blocks. */
    private static final int MARGIN = 32 * 1024;

    private final Path file;
    private final long share;
    private int shares = SHARES;

    RollbackSpace(Path file, long jarSize) throws IOException {
        this.file = file;
        this.share = jarSize + MARGIN;
        // A file system that compresses would find room for zeros that it has not got for a jar.
        var random = new Random();
        byte[] noise = new byte[MARGIN];
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            while (out.length() < SHARES * share) {
                random.nextBytes(noise);
                out.write(noise);
            }
        } catch (IOException full) {
            Files.deleteIfExists(file);
            throw new IOException(
                    "there is no room for a rollback in " + file.getParent() + " (" + full.getMessage()
                            + "); check the disk's free space",
                    full);
        }
    }

    /** Frees room for one copy of the jar. Answers false if there is none to free. */
    public boolean release() {
        if (shares == 0) {
            return false;
        }
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(--shares * share);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
