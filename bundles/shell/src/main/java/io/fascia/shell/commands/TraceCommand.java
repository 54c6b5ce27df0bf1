package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;
import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.Device;
import io.fascia.api.bus.Bus;
import io.fascia.api.bus.Recording;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Durations;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia trace}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "trace", description = "Records a device's wire for PulseView or GTKWave.")
public final class TraceCommand implements Action {
    private static final Duration LONGEST = Duration.ofMinutes(10);
    private static final Duration STEP = Duration.ofMillis(100);

    @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's name.")
    private String name = "";

    @Parameters(index = "1", paramLabel = "FILE.vcd", description = "The value change dump to write.")
    private String file = "";

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "How long to record after a forced refresh: 0 to 10m. The default is 1s.")
    private Duration duration = Duration.ofSeconds(1);

    @Override
    public int run(Session session) throws IOException, RefusedException {
        if (duration.compareTo(LONGEST) > 0) {
            session.warn("--duration can be at most " + Durations.format(LONGEST));
            return ExitStatus.WRONG_USAGE;
        }
        Device device = session.panel().device(name, Device.class, "a device");
        Recording recording = session.service(Bus.class, "no bus is running").record(device.id());
        try (recording) {
            refresh(device, session);
            for (Duration left = duration; left.toNanos() > 0 && !recording.isFull(); left = left.minus(STEP)) {
                session.caller().pause(Durations.shorter(left, STEP));
            }
        }
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(session.caller().create(file), UTF_8))) {
            recording.writeVcd(out);
        }
        session.println("Wrote " + recording.edges() + " edges of " + device.id() + " to " + file
                + (recording.isFull() ? "; the recording was full, and stopped early." : "."));
        return ExitStatus.DONE;
    }

    /** A chip that fails is the one most worth tracing, so the recording goes on. */
    private static void refresh(Device device, Session session) throws IOException {
        try {
            device.refresh();
        } catch (IOException failure) {
            session.warn("the refresh of " + device.id() + " failed: " + failure.getMessage());
        }
    }
}
