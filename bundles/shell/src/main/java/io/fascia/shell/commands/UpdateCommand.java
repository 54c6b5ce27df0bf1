package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.update.Updates;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia update}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "update", description = "Replaces or adds a bundle, and takes it back if the panel fails under it.")
public final class UpdateCommand implements Action {
    @Parameters(index = "0", paramLabel = "JAR", description = "The bundle's jar.")
    private String file = "";

    @Option(names = "--force", description = "Even if that restarts other bundles, or the jar has failed before.")
    private boolean force;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Updates updates = UpdateCommands.in(session);
        // It is left open, since the jar may replace this very bundle, which can then ask the caller nothing more.
        InputStream jar = session.caller().open(file);
        return UpdateCommands.report(
                session, updates.update(jar, "update " + file, UpdateCommands.options(force)), force);
    }
}
