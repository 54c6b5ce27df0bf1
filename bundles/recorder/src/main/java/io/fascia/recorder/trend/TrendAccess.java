package io.fascia.recorder.trend;

import io.fascia.api.history.SignalHistory;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import io.fascia.kit.host.Host;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.RouteSet;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command and the route of this bundle. They are there without a recorder too, to say how to get one. */
@Component(service = {CommandSet.class, RouteSet.class})
public final class TrendAccess implements CommandSet, RouteSet {
    private final Optional<Host> host;

    /** For the help, which is made with no runtime. */
    public TrendAccess() {
        this.host = Optional.empty();
    }

    @Activate
    public TrendAccess(@Reference Host host) {
        this.host = Optional.of(host);
    }

    @Override
    public List<Class<? extends Action>> commands() {
        return List.of(TrendCommand.class);
    }

    @Override
    public List<Route> routes() {
        return List.of(Route.get("/api/trend", this::trend, "signals", "since", "until", "points", "format"));
    }

    private Response trend(Route.Call call) throws IOException, Refusal, RefusedException {
        Arguments query = call.arguments();
        List<String> signals = query.get("signals", Types.list(Types.name(), TrendRequest.MOST_SIGNALS));
        Optional<Integer> points = query.find("points", TrendRequest.POINTS);
        var format = query.find("format", Types.choice(TrendFormat.class)).orElse(TrendFormat.JSON);
        SignalHistory history = host.flatMap(
                        present -> present.services().find(SignalHistory.class, SignalHistory.NAME))
                .orElseThrow(() -> new RefusedException(TrendRequest.NO_RECORDER));
        try {
            TrendRequest request = TrendRequest.of(
                    history, signals, query.find("since", Types.text(40)), query.find("until", Types.text(40)), points);
            return Response.streamed(
                    format == TrendFormat.CSV ? "text/csv; charset=utf-8" : "application/json",
                    out -> format.write(request, out));
        } catch (InvalidValueException wrong) {
            throw new Refusal(400, String.valueOf(wrong.getMessage()));
        }
    }
}
