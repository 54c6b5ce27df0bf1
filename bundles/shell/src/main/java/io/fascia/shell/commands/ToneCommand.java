package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.DeviceControls;
import io.fascia.kit.panel.RefusedException;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia tone}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "tone", description = "Sounds a device's buzzer for a moment.")
public final class ToneCommand implements Action {
    @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "HERTZ",
            description = "The buzzer takes the nearest pitch that it has (default: 2000).")
    private int hertz = 2000;

    @Option(
            names = "--for",
            paramLabel = "TIME",
            converter = ForOption.Parser.class,
            description = "How long it sounds (default: 1s).")
    private Duration time = Duration.ofSeconds(1);

    @Override
    public int run(Session session) throws RefusedException {
        new DeviceControls(session.panel()).tone(device, hertz, time);
        return ExitStatus.DONE;
    }
}
