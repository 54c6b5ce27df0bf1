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

/** {@code fascia brightness}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = "brightness",
        description = "Sets a device's brightness, until its setting changes or the runtime stops.")
public final class BrightnessCommand implements Action {
    @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Parameters(
            index = "1",
            paramLabel = "LEVEL",
            description = "From 1, on the scale of the device's brightness setting.")
    private int level;

    @Override
    public int run(Session session) throws RefusedException {
        new DeviceControls(session.panel()).setBrightness(device, level);
        return ExitStatus.DONE;
    }
}
