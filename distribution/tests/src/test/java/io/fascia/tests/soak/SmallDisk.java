package io.fascia.tests.soak;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A home's {@code data} as a tmpfs in a mount namespace of its own, which outlives the runtimes that use it. */
final class SmallDisk implements AutoCloseable {
    private static final long BYTES = 48 << 20;

    /** The link lies under the mount, where it leads commands from outside to the socket. */
    private static final String MOUNT = """
            mkdir data && ln -s "/proc/$$/root$PWD/data/control.sock" data/ &&
            mount -t tmpfs -o size=%d soak data && echo mounted && exec cat
            """.formatted(BYTES);

    private final Path home;
    private final Process holder;

    SmallDisk(Path home) throws IOException {
        this.home = home.toAbsolutePath();
        holder = new ProcessBuilder("unshare", "--map-root-user", "--mount", "sh", "-c", MOUNT)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(holder.inputReader().readLine()).isEqualTo("mounted");
    }

    /** Has the command run in the namespace. */
    ProcessBuilder inside(ProcessBuilder command) {
        command.command()
                .addAll(
                        0,
                        List.of(
                                "nsenter",
                                "--target=" + holder.pid(),
                                "--user",
                                "--mount",
                                "--preserve-credentials",
                                "--wd"));
        return command;
    }

    /** The data folder as the runtime sees it. */
    Path data() {
        return Path.of("/proc/" + holder.pid() + "/root" + home, "data");
    }

    /** The bytes that the runtime has on it, those of deleted files that are still open among them. */
    synchronized long use() {
        File disk = data().toFile();
        return disk.getTotalSpace() - disk.getFreeSpace() - ballast().toFile().length();
    }

    /** Takes every free byte. */
    synchronized void fill() throws IOException {
        try (OutputStream out = Files.newOutputStream(ballast(), CREATE, APPEND)) {
            byte[] chunk = new byte[256 * 1024];
            for (long size = 0; size <= BYTES; size += chunk.length) {
                out.write(chunk);
            }
        } catch (IOException failure) {
            assertThat(data().toFile().getUsableSpace())
                    .as("room after %s", failure)
                    .isLessThan(1 << 20);
            return;
        }
        throw new AssertionError(data() + " is not the small disk");
    }

    synchronized void free() throws IOException {
        Files.delete(ballast());
    }

    /** It can turn read-only only while no runtime has a file open. */
    void setReadOnly(boolean readOnly) {
        String options = readOnly ? "remount,ro" : "remount,rw";
        Outcome.of(inside(new ProcessBuilder("mount", "--options-mode=ignore", "-o", options, "soak", home + "/data")))
                .succeeded();
    }

    @Override
    public void close() {
        holder.destroyForcibly().onExit().join();
    }

    private Path ballast() {
        return data().resolve("ballast");
    }
}
