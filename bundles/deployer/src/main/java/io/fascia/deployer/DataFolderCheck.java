package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.store.DiskTrouble;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the data folder a line in the status while it is in trouble. It writes nothing to a disk that has room. */
final class DataFolderCheck {
    static final ComponentId ID = new ComponentId("storage", "data");

    private static final System.Logger LOG = System.getLogger("fascia");

    /** With less than this free, only a write tells: root may have a reserve. */
    private static final long SURELY_ENOUGH = 1 << 20;

    private static final int PROBE_BYTES = 32 * 1024;

    private final Path data;
    private volatile List<Status> statuses = List.of();

    DataFolderCheck(Path data) {
        this.data = data;
    }

    /** For any thread. */
    List<Status> statuses() {
        return statuses;
    }

    /** A failed write is reported only if the folder's state does not explain it. */
    void look(Optional<String> failedWrite, Optional<String> loss) {
        String reason = Stream.of(
                        trouble()
                                .map(why -> DiskTrouble.describeFailedFolder(data, why))
                                .or(() -> failedWrite),
                        loss)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(". "));
        List<Status> next =
                reason.isEmpty() ? List.of() : List.of(new Status(ID, State.FAULT, Wording.printable(reason)));
        if (!next.equals(statuses)) {
            LOG.log(
                    reason.isEmpty() ? Level.INFO : Level.WARNING,
                    ID + (reason.isEmpty() ? ": ok" : ": fault: " + reason));
        }
        statuses = next;
    }

    private Optional<String> trouble() {
        if (!Files.isDirectory(data) && !data.toFile().mkdirs()) {
            return Optional.of(
                    Files.exists(data, LinkOption.NOFOLLOW_LINKS)
                            ? "is a file, or a link to nothing; move it away, or mount its disk"
                            : "cannot be made; make it, and give it to the user " + System.getProperty("user.name"));
        }
        if (!Files.isWritable(data)) {
            return Optional.of("is read-only; check how its disk is mounted, and that the user "
                    + System.getProperty("user.name") + " owns it");
        }
        return data.toFile().getUsableSpace() >= SURELY_ENOUGH ? Optional.empty() : failureOfAWrite();
    }

    private Optional<String> failureOfAWrite() {
        Path probe = data.resolve(".probe");
        // A file system that compresses would find room for zeros.
        byte[] noise = new byte[PROBE_BYTES];
        new Random(0).nextBytes(noise);
        try {
            Files.write(probe, noise);
            return Optional.empty();
        } catch (IOException full) {
            String cause = full instanceof FileSystemException named ? named.getReason() : full.getMessage();
            return Optional.of("is full (" + Objects.requireNonNullElse(cause, "permission denied") + "); make room");
        } finally {
            probe.toFile().delete();
        }
    }
}
