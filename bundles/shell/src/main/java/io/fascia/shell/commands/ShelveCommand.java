package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fascia shelve}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "shelve", description = "Takes an alarm off the panel for a time.")
public final class ShelveCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @Parameters(index = "0", paramLabel = "NAME", description = "The alarm's name.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "DURATION", description = "Such as 30m or 8h, up to shelve.max.")
    private Duration duration = Duration.ZERO;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        choice.in(session).having(name).each(monitor -> monitor.shelve(name, duration, MonitorChoice.BY));
        session.println("Shelved " + name + " for " + Durations.format(duration) + ".");
        return ExitStatus.DONE;
    }
}
