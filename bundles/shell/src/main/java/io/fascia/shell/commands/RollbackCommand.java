package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.update.Updates;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia rollback}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "rollback", description = "Goes back to a bundle's version before the last update.")
public final class RollbackCommand implements Action {
    @Parameters(index = "0", paramLabel = "BUNDLE", description = "Its symbolic name, or the last part of that.")
    private String bundle = "";

    @Option(names = "--force", description = "Even if that restarts other bundles, or components fail under it.")
    private boolean force;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Updates updates = UpdateCommands.in(session);
        return UpdateCommands.report(
                session, updates.rollback(bundle, "rollback", UpdateCommands.options(force)), force);
    }
}
