package io.fascia.backup;

import io.fascia.api.history.StoredHistory;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.host.Home;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia restore}. */
@Command(name = "restore", description = "Makes this panel what a backup holds. Fascia must be stopped.")
public final class RestoreCommand implements Action.Offline {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    @Parameters(paramLabel = "FILE", description = "A file from fascia backup.")
    private String file = "";

    @Option(
            names = "--spare",
            description =
                    "For another controller: it keeps its own tokens, alarm states, journal and counts of chip writes.")
    private boolean spare;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Home home = session.home();
        Path source = session.caller().folder().resolve(file);
        if (!Files.isRegularFile(source)) {
            throw new RefusedException(file + " is not a file; give one that fascia backup has made");
        }
        try (BackupFile backup = BackupFile.open(source, freeBytes(home))) {
            for (Path folder : List.of(home.config(), home.deploy(), home.data())) {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                if (!Files.isWritable(folder)) {
                    throw new AccessDeniedException(folder.toString());
                }
            }
            restore(session, new Restoration(home, backup, spare));
        } catch (AccessDeniedException denied) {
            throw new RefusedException("no permission for " + denied.getFile() + "; run this as root");
        }
        return ExitStatus.DONE;
    }

    /** It holds the runtime's own lock, so none can start meanwhile. */
    private static void restore(Session session, Restoration restoration) throws IOException, RefusedException {
        Home home = session.home();
        Path lock = home.data().resolve("lock");
        try (FileChannel channel = FileChannel.open(
                lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (channel.tryLock() == null) {
                throw new RefusedException(
                        "Fascia is running; stop it first, for example with systemctl stop fascia. Nothing was changed");
            }
            Restoration.giveToOwnerOf(home.data(), lock);
            Path kept = keepPresent(session, restoration.replacesHistory());
            session.println("What was here is kept in " + kept + "; restore that file to go back.");
            restoration.run();
            session.println("Restored " + restoration.fileCount() + " files. Run fascia check, and then start Fascia.");
        }
    }

    private static Path keepPresent(Session session, boolean withHistory) throws IOException, RefusedException {
        Home home = session.home();
        Path kept = home.data().resolve("before-restore-" + STAMP.format(Instant.now()) + ".zip");
        new BackupWriter(
                        home,
                        withHistory
                                ? Optional.of(session.service(StoredHistory.class, BackupCommand.NO_RECORDER))
                                : Optional.empty())
                .writeTo(kept);
        return kept;
    }

    private static long freeBytes(Home home) {
        return Stream.iterate(home.data(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .map(folder -> folder.toFile().getUsableSpace())
                .orElse(0L);
    }
}
