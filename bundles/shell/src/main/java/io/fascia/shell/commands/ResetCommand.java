package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fascia reset}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "reset", description = "Resets the alarms that have passed, and the first out.")
public final class ResetCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @Override
    public int run(Session session) throws IOException, RefusedException {
        int changed = choice.in(session).each(monitor -> monitor.reset(MonitorChoice.BY));
        return MonitorChoice.report(session, "Reset", changed);
    }
}
