package io.fascia.kit.records;

import io.fascia.kit.store.DiskTrouble;
import io.fascia.kit.store.StoredFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads a {@link StoredFile} line by line, in bounded memory, and saves what it can of a damaged one. */
public final class LineFile {
    /** Above any line that was written whole. */
    private static final int LONGEST_LINE = 32_768;

    /** Past this many damaged copies of one file, the last is replaced. */
    private static final int MOST_SET_ASIDE = 20;

    private static final Pattern HEADER = Pattern.compile("# fascia [a-z-]+ [0-9]+");

    private LineFile() {}

    /**
     * What a file was found to be.
     *
     * @param usable whether it is absent, or begins with the right header
     * @param lostBytes how much of it could not be read
     */
    public record Damage(boolean usable, long lostBytes, boolean endsWithWholeLine) {}

    /** Offers each line after the header to the taker, which says whether it could read it. Another version gives none. */
    public static Damage read(StoredFile file, Predicate<String> taker) {
        if (!Files.exists(file.path())) {
            return new Damage(true, 0, true);
        }
        long size = file.path().toFile().length();
        if (!Files.isRegularFile(file.path())) {
            return new Damage(false, size, true);
        }
        var scan = new Scan(file.header().strip(), taker);
        try (InputStream in = new FileInputStream(file.path().toFile())) {
            scan.run(in);
        } catch (IOException unreadable) {
            scan.usable = false;
        }
        return new Damage(scan.usable, Math.max(0, size - scan.goodBytes), scan.endsWithWholeLine);
    }

    /** Where to keep a damaged file, so that no write destroys what someone might still recover. */
    public static Path asideOf(Path file) {
        Path aside = file.resolveSibling(file.getFileName() + ".unread");
        for (int number = 2; Files.exists(aside) && number <= MOST_SET_ASIDE; number++) {
            aside = file.resolveSibling(file.getFileName() + "." + number + ".unread");
        }
        return aside;
    }

    /** Does nothing if there is no such file. */
    public static void setAside(Path file) throws IOException {
        if (Files.exists(file)) {
            move(file, asideOf(file));
        }
    }

    static void move(Path file, Path to) throws IOException {
        try {
            Files.move(file, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw DiskTrouble.failedWrite(file, failure);
        }
    }

    /** Takes back what a failure left half done, or each new try would make the file longer. */
    static void append(Path file, String text) throws IOException {
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            long end = out.length();
            try {
                out.seek(end);
                out.write(text.getBytes(StandardCharsets.UTF_8));
                out.getFD().sync();
            } catch (IOException failure) {
                out.setLength(end);
                throw failure;
            }
        } catch (IOException failure) {
            throw DiskTrouble.failedWrite(file, failure);
        }
    }

    private static final class Scan {
        private final String header;
        private final Predicate<String> taker;
        private final byte[] line = new byte[LONGEST_LINE];
        private int length;
        private boolean first = true;
        private boolean foreign;
        boolean usable;
        boolean endsWithWholeLine = true;
        long goodBytes;

        Scan(String header, Predicate<String> taker) {
            this.header = header;
            this.taker = taker;
        }

        void run(InputStream in) throws IOException {
            byte[] block = new byte[8192];
            for (int count = in.read(block); count > 0 && !foreign; count = in.read(block)) {
                for (int at = 0; at < count && !foreign; at++) {
                    if (block[at] == '\n') {
                        endLine();
                    } else if (length < line.length) {
                        line[length++] = block[at];
                    }
                }
            }
            endsWithWholeLine = length == 0;
            if (!endsWithWholeLine) {
                endLine();
            }
        }

        private void endLine() {
            String text = new String(line, 0, length, StandardCharsets.UTF_8);
            if (first) {
                usable = text.equals(header);
                foreign = !usable && HEADER.matcher(text).matches();
            }
            if (first ? usable : text.isEmpty() || taker.test(text)) {
                goodBytes += length + 1;
            }
            first = false;
            length = 0;
        }
    }
}
