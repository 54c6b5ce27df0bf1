package io.fascia.shell.commands;

import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.shell.client.ControlClient;
import java.io.IOException;

/** What the commands for updates share. */
final class UpdateCommands {
    private UpdateCommands() {}

    static Updates in(Session session) throws IOException, RefusedException {
        // A change may replace this very bundle, which can then load no more classes. This loads those that print.
        session.printRaw("");
        return session.service(Updates.class, "the updater bundle is not running");
    }

    static Updates.Option[] options(boolean force) {
        return force ? new Updates.Option[] {Updates.Option.FORCE} : new Updates.Option[0];
    }

    /** A forced change is held only for a restart that follows at once. */
    static int report(Session session, Change change, boolean force) throws IOException {
        if (change.result().isFailure()) {
            session.warn(change.summary());
            return ExitStatus.REFUSED;
        }
        session.println(change.summary());
        return force && change.result() == Change.Result.HELD ? ControlClient.UNDECIDED : ExitStatus.DONE;
    }
}
