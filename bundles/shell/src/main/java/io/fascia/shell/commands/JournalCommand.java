package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia journal}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "journal", description = "Prints the alarms' events, the oldest first.")
public final class JournalCommand implements Action {
    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @ArgGroup
    private Format format = new Format();

    @Option(names = "--last", paramLabel = "N", converter = Count.class, description = "Only the newest N events.")
    private int last = Integer.MAX_VALUE;

    private static final class Format {
        @Option(names = "--json", description = "Prints JSON.")
        boolean json;

        @Option(names = "--csv", description = "Prints CSV that is safe to open in a spreadsheet.")
        boolean csv;
    }

    private static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            try {
                return Types.whole(1, 1_000_000).parse(text);
            } catch (InvalidValueException wrong) {
                throw new TypeConversionException(String.valueOf(wrong.getMessage()));
            }
        }
    }

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Monitors monitors = choice.in(session);
        List<Monitors.Of<AlarmEvent>> events = monitors.lastEvents(last);
        if (format.json) {
            session.printJson(events.stream().map(AlarmFields::ofEvent).toList());
        } else if (format.csv) {
            session.printRaw(AlarmFields.csv(events));
        } else if (events.isEmpty()) {
            session.println("The journal is empty.");
        } else {
            var table = new TextTable("ID", "TIME", "ALARM", "EVENT", "BY", "DETAIL");
            events.forEach(owned -> add(table, owned, monitors.all().size() > 1));
            session.println(table.lines());
        }
        return ExitStatus.DONE;
    }

    private static void add(TextTable table, Monitors.Of<AlarmEvent> owned, boolean withMonitor) {
        AlarmEvent event = owned.item();
        table.add(
                Long.toString(event.id()),
                MonitorChoice.local(event.time()),
                event.alarm() + (withMonitor ? " (" + owned.monitor() + ")" : ""),
                Types.label(event.type()),
                event.by(),
                event.detail());
    }
}
