package io.fascia.kit.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Puts a library's native code where the JVM can load it, whatever state the disk is in. A library that fails to unpack
 * itself cannot try again in the same process, so it is handed files that are known to be whole.
 *
 * @param library a class of the jar that has the code; it is not initialised here
 * @param resources the code's paths in that jar, which are also its paths under the folder
 */
public record NativeCode(Class<?> library, List<String> resources) {
    /** A JVM loads a file for one class loader only, and a framework that starts again has new ones. */
    private static final String LOADED_MARK = "fascia.native.loaded:";

    private static final Path MEMORY = Path.of("/dev/shm");
    private static final Path TEMPORARY = Path.of(System.getProperty("java.io.tmpdir"));

    /**
     * Calls the loader with the folder that holds the code.
     *
     * @param keptIn where the copy stays, so that a later start needs no room. If that folder cannot be used, a
     *     temporary one is
     * @throws IOException with a message for the user, if no folder will do; a later call may succeed
     */
    public void load(Path keptIn, Consumer<Path> loader) throws IOException {
        List<String> reasons = new ArrayList<>();
        String mark = LOADED_MARK + keptIn.toAbsolutePath();
        if (System.getProperty(mark) == null && unpack(keptIn, reasons)) {
            System.setProperty(mark, "true");
            loader.accept(keptIn);
            return;
        }
        for (Path parent : List.of(MEMORY, TEMPORARY, keptIn)) {
            Path folder;
            try {
                folder = Files.createTempDirectory(parent, "fascia-native");
            } catch (IOException unwritable) {
                reasons.add(parent + " cannot be written");
                continue;
            }
            try {
                if (unpack(folder, reasons)) {
                    loader.accept(folder);
                    return;
                }
            } finally {
                delete(folder);
            }
        }
        throw new IOException(String.join("; ", reasons));
    }

    /** Libraries are told their folders through system properties. These are set only while the task runs. */
    public static synchronized void withProperties(Map<String, String> properties, Runnable task) {
        Map<String, Optional<String>> before = new HashMap<>();
        properties.forEach((name, value) -> before.put(name, Optional.ofNullable(System.setProperty(name, value))));
        try {
            task.run();
        } finally {
            before.forEach((name, value) ->
                    value.ifPresentOrElse(old -> System.setProperty(name, old), () -> System.clearProperty(name)));
        }
    }

    private boolean unpack(Path folder, List<String> reasons) {
        try {
            for (String resource : resources) {
                Path file = folder.resolve(resource);
                place(read(resource), file);
                if (!Files.isExecutable(file)) {
                    throw new IOException("it is mounted noexec");
                }
            }
            return true;
        } catch (IOException failure) {
            reasons.add(folder + ": " + failure.getMessage());
            return false;
        }
    }

    private byte[] read(String resource) throws IOException {
        try (InputStream in = library.getResourceAsStream("/" + resource)) {
            if (in == null) {
                throw new IOException("the library has no " + resource + " for this processor");
            }
            return in.readAllBytes();
        }
    }

    /** A copy that a power cut has left half written would crash the JVM, so every byte is compared. */
    private static void place(byte[] code, Path file) throws IOException {
        if (Files.isRegularFile(file)
                && Files.isExecutable(file)
                && Files.size(file) == code.length
                && Arrays.equals(Files.readAllBytes(file), code)) {
            return;
        }
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Path draft = Files.createTempFile(folder, "draft", "", ownerOnly);
        try {
            Files.move(Files.write(draft, code), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
