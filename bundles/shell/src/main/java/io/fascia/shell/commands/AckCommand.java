package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fascia ack}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "ack", description = "Acknowledges one alarm, or all.")
public final class AckCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The alarm's name; without one, every alarm.")
    private @Nullable String name;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Monitors monitors = choice.in(session);
        String alarm = name;
        int changed = alarm == null
                ? monitors.each(monitor -> monitor.acknowledgeAll(MonitorChoice.BY))
                : monitors.having(alarm).each(monitor -> monitor.acknowledge(alarm, MonitorChoice.BY));
        return MonitorChoice.report(session, "Acknowledged", changed);
    }
}
