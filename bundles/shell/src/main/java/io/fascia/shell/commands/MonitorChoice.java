package io.fascia.shell.commands;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import io.fascia.kit.alarm.Journals;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the alarm commands share: the choice of monitor, and the report on an operation. */
final class MonitorChoice {
    /** Who the journal says it was. */
    static final String BY = "command";

    @Option(names = "--monitor", paramLabel = "MONITOR", description = "Only this monitor, where there are several.")
    private @Nullable String name;

    Monitors in(Session session) throws RefusedException {
        return Monitors.select(session.services(AlarmMonitor.class), Optional.ofNullable(name));
    }

    Journals journals(Session session) throws RefusedException {
        return Journals.select(
                session.services(PanelHistory.class), session.services(AlarmMonitor.class), Optional.ofNullable(name));
    }

    /** Prints "Acknowledged 2 alarms.". An operation that found nothing to do is done too. */
    static int report(Session session, String verb, int alarms) throws IOException {
        session.println(verb + " " + (alarms == 0 ? "no" : alarms) + (alarms > 1 ? " alarms." : " alarm."));
        return ExitStatus.DONE;
    }

    /** In the controller's zone, as the panel's clock would have shown it. */
    static String local(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                .format(time.atZone(ZoneId.systemDefault()));
    }
}
