package io.fascia.web.api;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.alarm.JournalRow;
import io.fascia.kit.alarm.Journals;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.web.live.FeedTopic;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Alarms, the journal, and what an operator does to them. */
final class AlarmApi implements ApiSection {
    private static final int EVENTS_ON_THE_PAGE = 100;
    private static final int MOST_EVENTS = 10_000;
    private static final ValueType<Duration> SHELF = Types.duration(Duration.ofSeconds(1), Duration.ofDays(366));

    private final Supplier<List<AlarmMonitor>> running;
    private final Supplier<List<PanelHistory>> history;
    private Map<String, Long> journalEnds = Map.of();
    private List<Map<String, Object>> recentEvents = List.of();

    /** It names the monitors, so that having none does not pass for having no alarm. */
    private record Overview(List<MonitorRow> monitors, List<Map<String, Object>> alarms) {}

    private record MonitorRow(String name, long longestShelfSeconds) {}

    AlarmApi(Supplier<List<AlarmMonitor>> running, Supplier<List<PanelHistory>> history) {
        this.running = running;
        this.history = history;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/alarms", call -> Response.json(alarms(chosen(call.arguments()))), "monitor"),
                Route.get("/api/journal", this::journal, "monitor", "last"),
                Route.get("/api/journal.csv", this::journalAsCsv, "monitor", "last"),
                Route.post("/api/alarms/acknowledge", this::acknowledge, "name", "monitor"),
                Route.post("/api/alarms/silence", this::silence, "monitor"),
                Route.post("/api/alarms/reset", this::reset, "monitor"),
                Route.post("/api/alarms/shelve", this::shelve, "name", "duration", "monitor"),
                Route.post("/api/alarms/unshelve", this::unshelve, "name", "monitor"));
    }

    @Override
    public List<FeedTopic> topics() {
        return List.of(FeedTopic.of("alarms", this::overview), FeedTopic.of("journal", this::recentEvents));
    }

    private Overview overview() {
        var monitors = new Monitors(running.get());
        return new Overview(
                monitors.all().stream()
                        .map(monitor -> new MonitorRow(
                                monitor.name(), monitor.longestShelf().toSeconds()))
                        .toList(),
                alarms(monitors));
    }

    private List<Map<String, Object>> recentEvents() {
        Journals journals = Journals.of(history.get(), running.get());
        Map<String, Long> ends = new HashMap<>();
        journals.sources().forEach(source -> ends.put(source.name(), source.lastEvent()));
        if (!ends.equals(journalEnds)) {
            recentEvents = List.copyOf(JournalRow.asFields(journals.lastEvents(EVENTS_ON_THE_PAGE)));
            journalEnds = ends;
        }
        return recentEvents;
    }

    private Response journal(Route.Call call) throws IOException, Refusal, RefusedException {
        return Response.json(JournalRow.asFields(events(call.arguments())));
    }

    private Response journalAsCsv(Route.Call call) throws IOException, Refusal, RefusedException {
        return Response.text("text/csv", JournalRow.csv(events(call.arguments())));
    }

    private Response acknowledge(Route.Call call) throws IOException, Refusal, RefusedException {
        Arguments given = call.arguments();
        String by = call.visitor().origin();
        Optional<String> name = given.find("name", Types.name());
        return changed(
                name.isEmpty()
                        ? chosen(given).each(monitor -> monitor.acknowledgeAll(by))
                        : chosen(given).having(name.get()).each(monitor -> monitor.acknowledge(name.get(), by)));
    }

    private Response silence(Route.Call call) throws IOException, Refusal, RefusedException {
        return changed(chosen(call.arguments())
                .each(monitor -> monitor.silence(call.visitor().origin())));
    }

    private Response reset(Route.Call call) throws IOException, Refusal, RefusedException {
        return changed(chosen(call.arguments())
                .each(monitor -> monitor.reset(call.visitor().origin())));
    }

    private Response shelve(Route.Call call) throws IOException, Refusal, RefusedException {
        Arguments given = call.arguments();
        String name = given.get("name", Types.name());
        Duration duration = given.get("duration", SHELF);
        return changed(chosen(given)
                .having(name)
                .each(monitor -> monitor.shelve(name, duration, call.visitor().origin())));
    }

    private Response unshelve(Route.Call call) throws IOException, Refusal, RefusedException {
        Arguments given = call.arguments();
        String name = given.get("name", Types.name());
        return changed(chosen(given)
                .having(name)
                .each(monitor -> monitor.unshelve(name, call.visitor().origin())));
    }

    private List<JournalRow> events(Arguments given) throws Refusal, RefusedException {
        return Journals.select(history.get(), running.get(), given.find("monitor", Types.name()))
                .lastEvents(given.find("last", Types.whole(1, MOST_EVENTS)).orElse(MOST_EVENTS));
    }

    private Monitors chosen(Arguments given) throws Refusal, RefusedException {
        return Monitors.select(running.get(), given.find("monitor", Types.name()));
    }

    private static List<Map<String, Object>> alarms(Monitors monitors) {
        return monitors.alarms().stream().map(AlarmFields::ofAlarm).toList();
    }

    private static Response changed(int alarms) {
        return Response.json(Map.of("changed", alarms));
    }
}
