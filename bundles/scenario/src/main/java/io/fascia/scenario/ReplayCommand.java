package io.fascia.scenario;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.history.StoredHistory;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.host.Home;
import io.fascia.kit.offline.StoredAlarms;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.scenario.engine.PanelPlan;
import io.fascia.scenario.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fascia replay}. */
@Command(
        name = "replay",
        description = "Runs recorded signals through a configuration, and compares its alarms with the journal's.")
public final class ReplayCommand implements Action.Offline {
    private static final Duration USUAL_LENGTH = Duration.ofHours(12);

    @Option(names = "--config", required = true, paramLabel = "FOLDER", description = "The configuration to try.")
    private String config = "";

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "The start: " + TimeSpan.EXPECTED + ". Without it, 12h before the end.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "The end. Without it, now.")
    private @Nullable String until;

    @Option(
            names = "--simulate",
            description = "Uses what was recorded on the simulator, even if there is a real recording.")
    private boolean simulate;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        TimeSpan span = span();
        PanelPlan plan =
                PanelPlan.read(session.caller().folder().resolve(config).toAbsolutePath(), session);
        StoredHistory stored = session.service(StoredHistory.class, "the recorder bundle is missing");
        Path data = recordingFolder(session, stored);
        List<String> losses = new ArrayList<>();
        Map<String, List<AlarmEvent>> journals = session.service(StoredAlarms.class, "the monitor bundle is missing")
                .read(data, losses::add);
        for (String loss : losses) {
            session.warn("warning: " + loss);
        }
        session.println(new Replay(plan, stored.in(data), span).compareWith(journals));
        return ExitStatus.DONE;
    }

    private Path recordingFolder(Session session, StoredHistory stored) throws IOException, RefusedException {
        Home home = session.home();
        if (!simulate && !stored.in(home.data()).signals().isEmpty()) {
            return home.data();
        }
        Path simulated = new Home(home.config(), home.deploy(), home.data(), true).panelData();
        if (stored.in(simulated).signals().isEmpty()) {
            throw new RefusedException(
                    "nothing has been recorded in " + home.data() + "; fascia.recorder.cfg turns history on");
        }
        session.println("This recording was made on the simulator.");
        return simulated;
    }

    private TimeSpan span() throws RefusedException {
        try {
            return TimeSpan.parse(
                    Optional.ofNullable(since),
                    Optional.ofNullable(until),
                    USUAL_LENGTH,
                    ZonedDateTime.now(ZoneId.systemDefault()));
        } catch (InvalidValueException wrong) {
            throw new RefusedException(String.valueOf(wrong.getMessage()));
        }
    }
}
