package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fascia alarms}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "alarms", description = "Lists the alarms, the most urgent first.")
public final class AlarmsCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Monitors monitors = choice.in(session);
        List<Monitors.Of<Alarm>> alarms = monitors.alarms();
        if (json) {
            session.printJson(alarms.stream().map(AlarmFields::ofAlarm).toList());
        } else if (alarms.isEmpty()) {
            session.println("No alarm is listed, and no built-in one stands.");
        } else {
            var table = new TextTable("NAME", "PRIORITY", "STATE", "SINCE", "TEXT", "DETAIL");
            alarms.forEach(owned -> add(table, owned, monitors.all().size() > 1));
            session.println(table.lines());
        }
        return ExitStatus.DONE;
    }

    private static void add(TextTable table, Monitors.Of<Alarm> owned, boolean withMonitor) {
        Alarm alarm = owned.item();
        table.add(
                alarm.name() + (withMonitor ? " (" + owned.monitor() + ")" : ""),
                Types.label(alarm.priority()),
                state(alarm),
                alarm.since().map(MonitorChoice::local).orElse(""),
                alarm.text(),
                alarm.detail());
    }

    private static String state(Alarm alarm) {
        List<String> words = new ArrayList<>();
        if (alarm.active()) {
            words.add("active");
        } else if (alarm.phase() != Phase.NORMAL) {
            words.add("cleared");
        } else if (alarm.confirmed() && !AlarmFields.isSuppressed(alarm)) {
            words.add("normal");
        }
        switch (alarm.phase()) {
            case ALARM -> words.add("unacknowledged");
            case FIRST_ALARM -> words.add("unacknowledged, first out");
            case ACKNOWLEDGED, RINGBACK -> words.add(alarm.active() ? "acknowledged" : "awaits reset");
            case FIRST_ACKNOWLEDGED -> words.add("first out, awaits reset");
            case NORMAL ->
                alarm.shelvedUntil().ifPresent(end -> words.add("shelved until " + MonitorChoice.local(end)));
        }
        if (AlarmFields.isSuppressed(alarm)) {
            words.add("suppressed");
        }
        if (alarm.chattering()) {
            words.add("chattering");
        }
        if (!alarm.confirmed()) {
            words.add("no reading");
        }
        return String.join(", ", words);
    }
}
