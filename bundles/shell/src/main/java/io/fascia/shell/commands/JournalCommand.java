package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.alarm.JournalRow;
import io.fascia.kit.alarm.Journals;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia journal}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "journal", description = "Prints the events of the alarms and of the panel, the oldest first.")
public final class JournalCommand implements Action {
    /** The text of a full journal would not fit in the heap. */
    private static final int PRINTED_AT_ONCE = 5000;

    @Mixin
    private MonitorChoice choice = new MonitorChoice();

    @ArgGroup
    private Format format = new Format();

    @Option(names = "--last", paramLabel = "N", converter = Count.class, description = "Only the newest N events.")
    private int last = Integer.MAX_VALUE;

    @Option(names = "--since", paramLabel = "TIME", description = "Only events after this: " + TimeSpan.EXPECTED + ".")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Only events up to this time.")
    private @Nullable String until;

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
        List<JournalRow> events = chosenEvents(choice.journals(session));
        if (format.json) {
            session.printJson(JournalRow.asFields(events));
        } else if (format.csv) {
            printCsv(session, events);
        } else if (events.isEmpty()) {
            session.println("The journal is empty.");
        } else {
            printTable(session, events, session.services(AlarmMonitor.class).size() > 1);
        }
        return ExitStatus.DONE;
    }

    private List<JournalRow> chosenEvents(Journals journals) throws RefusedException {
        if (since == null && until == null) {
            return journals.lastEvents(last);
        }
        try {
            TimeSpan span = TimeSpan.parse(
                    Optional.ofNullable(since),
                    Optional.ofNullable(until),
                    Duration.ofDays(36_500),
                    ZonedDateTime.now(ZoneId.systemDefault()));
            List<JournalRow> within = journals.lastEvents(Integer.MAX_VALUE).stream()
                    .filter(event -> span.contains(event.time()))
                    .toList();
            return within.subList(Math.max(0, within.size() - last), within.size());
        } catch (InvalidValueException wrong) {
            throw new RefusedException(String.valueOf(wrong.getMessage()));
        }
    }

    private static void printCsv(Session session, List<JournalRow> events) throws IOException {
        String heading = JournalRow.csv(List.of());
        session.printRaw(heading);
        for (List<JournalRow> part : parts(events)) {
            session.printRaw(JournalRow.csv(part).substring(heading.length()));
        }
    }

    /** A very long journal is several tables. */
    private static void printTable(Session session, List<JournalRow> events, boolean withMonitor) throws IOException {
        for (List<JournalRow> part : parts(events)) {
            var table = new TextTable("ID", "TIME", "ALARM", "EVENT", "BY", "DETAIL");
            part.forEach(event -> add(table, event, withMonitor));
            session.println(table.lines());
        }
        if (events.stream().anyMatch(JournalRow::isBeforeClockSet)) {
            session.println("? The system's time was set after this event, so its time may be wrong.");
        }
    }

    /** The panel's own events are numbered apart from the alarms', and are told from them by a P. */
    private static void add(TextTable table, JournalRow event, boolean withMonitor) {
        boolean ofPanel = event.monitor().isEmpty();
        String subject = event.alarm().isEmpty() ? event.text() : event.alarm();
        table.add(
                (ofPanel ? "P" : "") + event.id(),
                MonitorChoice.local(event.time()) + (event.isBeforeClockSet() ? "?" : ""),
                subject + (withMonitor && !ofPanel ? " (" + event.monitor() + ")" : ""),
                event.event(),
                event.by(),
                event.detail());
    }

    private static List<List<JournalRow>> parts(List<JournalRow> events) {
        return IntStream.iterate(0, from -> from < events.size(), from -> from + PRINTED_AT_ONCE)
                .mapToObj(from -> events.subList(from, Math.min(events.size(), from + PRINTED_AT_ONCE)))
                .toList();
    }
}
