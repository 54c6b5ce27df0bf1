package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fascia release}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "release", description = "Gives a device back to the applications.")
public final class ReleaseCommand implements Action {
    @Parameters(paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Override
    public int run(Session session) throws RefusedException {
        session.panel().operator().release(device);
        return ExitStatus.DONE;
    }
}
