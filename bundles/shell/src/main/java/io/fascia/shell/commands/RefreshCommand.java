package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.DeviceControls;
import io.fascia.kit.panel.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fascia refresh}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "refresh", description = "Sends a device's whole state again now.")
public final class RefreshCommand implements Action {
    @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Override
    public int run(Session session) throws RefusedException {
        new DeviceControls(session.panel()).refresh(device);
        return ExitStatus.DONE;
    }
}
