package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fascia test}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "test", description = "Shows up wrong order, mirroring and dead segments, until release.")
public final class PatternCommand implements Action {
    @Parameters(paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Mixin
    private ForOption lifetime = new ForOption();

    @Override
    public int run(Session session) throws RefusedException {
        lifetime.operator(session).test(device);
        return ExitStatus.DONE;
    }
}
