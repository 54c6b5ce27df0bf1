package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fascia unshelve}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "unshelve", description = "Brings a shelved alarm back before its time.")
public final class UnshelveCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @Parameters(paramLabel = "NAME", description = "The alarm's name.")
    private String name = "";

    @Override
    public int run(Session session) throws IOException, RefusedException {
        int changed = choice.in(session).having(name).each(monitor -> monitor.unshelve(name, MonitorChoice.BY));
        return MonitorChoice.report(session, "Unshelved", changed);
    }
}
