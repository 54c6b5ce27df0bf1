package io.fascia.updater.jar;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** Whether a jar is all there, undamaged, within the limits, and fit for this Java. */
public final class JarIntegrity {
    static final int MOST_ENTRIES = 10_000;
    static final long LARGEST_CONTENT = 64L << 20;
    static final long LARGEST_METADATA = 1L << 20;

    /** The JDK reads these into memory whole. */
    private static final Pattern METADATA =
            Pattern.compile("META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC|LIST)", Pattern.CASE_INSENSITIVE);

    private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};
    private static final int CLASS_HEAD = 8;
    private static final int CLASS_VERSION_OF_JAVA_0 = 44;

    private JarIntegrity() {}

    /** Whether the file begins like a jar and does not end like one, as it does while it is being copied. */
    public static boolean isUnfinished(Path file) throws IOException {
        try (var in = new FileInputStream(file.toFile())) {
            byte[] head = in.readNBytes(ZIP_MAGIC.length);
            if (!Arrays.equals(head, Arrays.copyOf(ZIP_MAGIC, head.length))) {
                return false;
            }
        }
        try (var jar = new JarFile(file.toFile(), false)) {
            return jar.size() == 0;
        } catch (ZipException | EOFException noDirectory) {
            return true;
        }
    }

    static JarFile open(Path file) throws IOException, UpdateRefusedException {
        if (isUnfinished(file)) {
            throw new UpdateRefusedException(
                    (Files.size(file) == 0 ? "it is empty" : "its end is missing or damaged") + "; copy it again");
        }
        try {
            return new JarFile(file.toFile(), false);
        } catch (ZipException | EOFException garbage) {
            throw new UpdateRefusedException("it is not a jar");
        }
    }

    static void check(JarFile jar) throws UpdateRefusedException {
        if (jar.size() > MOST_ENTRIES) {
            throw new UpdateRefusedException("it has more than the limit of " + MOST_ENTRIES + " entries");
        }
        Set<String> names = new HashSet<>();
        long room = LARGEST_CONTENT;
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!names.add(entry.getName())) {
                throw new UpdateRefusedException("it holds " + entry.getName() + " twice; build it again");
            }
            if (entry.getSize() > room) {
                throw new UpdateRefusedException(
                        "it unpacks to more than the limit of " + (LARGEST_CONTENT >> 20) + " MiB");
            }
            if (METADATA.matcher(entry.getName()).matches() && entry.getSize() > LARGEST_METADATA) {
                throw new UpdateRefusedException(
                        entry.getName() + " is larger than the limit of " + (LARGEST_METADATA >> 20) + " MiB");
            }
            room -= entry.getSize();
            checkJava(entry.getName(), read(jar, entry));
        }
    }

    /** Gives the entry's first bytes. A {@link JarFile} does not compare the checksum by itself. */
    private static byte[] read(JarFile jar, JarEntry entry) throws UpdateRefusedException {
        String why = "its checksum is wrong";
        try (var in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
            byte[] head = in.readNBytes(CLASS_HEAD);
            in.skipNBytes(entry.getSize() - head.length);
            if (head.length <= entry.getSize()
                    && in.read() < 0
                    && in.getChecksum().getValue() == entry.getCrc()) {
                return head;
            }
        } catch (IOException damaged) {
            why = "it cannot be unpacked";
        }
        throw new UpdateRefusedException(entry.getName() + " is damaged (" + why + "); copy the jar again");
    }

    private static void checkJava(String name, byte[] head) throws UpdateRefusedException {
        boolean loadable =
                name.endsWith(".class") && !name.startsWith("META-INF/") && !name.equals("module-info.class");
        if (loadable && head.length == CLASS_HEAD && ByteBuffer.wrap(head).getInt() == 0xCAFEBABE) {
            int needed = ByteBuffer.wrap(head).getChar(CLASS_HEAD - Character.BYTES) - CLASS_VERSION_OF_JAVA_0;
            int present = Runtime.version().feature();
            if (needed > present) {
                throw new UpdateRefusedException(name + " needs Java " + needed + ", and this is Java " + present
                        + "; build the jar with --release " + present);
            }
        }
    }
}
