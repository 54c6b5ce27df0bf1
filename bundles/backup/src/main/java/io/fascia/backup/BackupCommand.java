package io.fascia.backup;

import io.fascia.api.history.StoredHistory;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.host.Home;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia backup}. */
@Command(name = "backup", description = "Packs all that makes this panel into one file. The panel may be running.")
public final class BackupCommand implements Action.Offline {
    static final String NO_RECORDER = "the history cannot be copied without the recorder's bundle";

    @Parameters(paramLabel = "FILE", description = "The zip file to make. It holds passwords and tokens.")
    private String file = "";

    @Option(names = "--history", description = "Also packs the recorded history.")
    private boolean withHistory;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Home home = session.home();
        Path target = session.caller().folder().resolve(file);
        checkPlaces(home, target);
        var writer = new BackupWriter(
                home, withHistory ? Optional.of(session.service(StoredHistory.class, NO_RECORDER)) : Optional.empty());
        try {
            writer.writeTo(target);
        } catch (AccessDeniedException denied) {
            throw new RefusedException(
                    "no permission for " + denied.getFile() + "; run this as root, or as Fascia's user");
        }
        for (String warning : writer.warnings()) {
            session.warn("warning: " + warning);
        }
        session.println("Packed " + writer.fileCount() + " files into " + file
                + ". Keep it safe: it holds the panel's secrets.");
        return ExitStatus.DONE;
    }

    private static void checkPlaces(Home home, Path target) throws IOException, RefusedException {
        if (!Files.isDirectory(home.config())) {
            throw new RefusedException(home.config() + " is not a folder; set FASCIA_HOME to the panel's home");
        }
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(target)) {
            throw new RefusedException(target + " cannot be made; name a file in a folder that exists");
        }
        for (Path own : List.of(home.config(), home.deploy(), home.data())) {
            if (Files.exists(own) && folder.toRealPath().startsWith(own.toRealPath())) {
                throw new RefusedException(
                        "the backup cannot be kept in " + own + ", which it packs; name a file in another folder");
            }
        }
    }
}
