package io.fascia.web.api;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.Visitor;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import io.fascia.web.http.BundleRoutes;
import io.fascia.web.http.EventsBody;
import io.fascia.web.live.LiveFeed;
import io.fascia.web.live.Trends;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Every route, and the feed behind {@code /api/events}. {@code openapi.json} describes them. */
public final class Api {
    private final List<ApiSection> subjects;
    private final LiveFeed feed;
    private final Metrics metrics;
    private final BundleRoutes brought;

    private record Session(String role, boolean hasToken, boolean local) {}

    /** Its background work ends with the scheduler. */
    public Api(ApiServices services, Scheduler scheduler, Time time) {
        subjects = List.of(
                new StatusApi(services, Trends.start(services.panel()::signalRows, scheduler)),
                new DeviceApi(services.panel()),
                new AlarmApi(services.monitors(), services.history()),
                new BundleApi(services),
                new SimulationApi(services.panel()));
        feed = new LiveFeed(
                subjects.stream().flatMap(subject -> subject.topics().stream()).toList(), scheduler, time);
        brought = services.brought();
        metrics = new Metrics(services, feed::viewers, time);
    }

    public LiveFeed feed() {
        return feed;
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(
                Route.open("/api/session", call -> session(call.visitor())),
                Route.get("/api/openapi.json", call -> description()),
                Route.get("/api/events", call -> events()),
                Route.get("/metrics", call -> Response.text(PrometheusText.TYPE, metrics.text()))));
        subjects.forEach(subject -> routes.addAll(subject.routes()));
        return routes;
    }

    private static Response session(Visitor visitor) {
        return Response.json(new Session(Types.label(visitor.role()), visitor.hasToken(), visitor.local()));
    }

    private Response description() throws IOException {
        return Response.text("application/json", OpenApi.with(brought.all()));
    }

    private Response events() throws Refusal {
        if (feed.viewers() >= LiveFeed.MOST_VIEWERS) {
            throw new Refusal(503, LiveFeed.MOST_VIEWERS + " viewers are connected, which is the limit; close one")
                    .with("Retry-After", "5");
        }
        return new EventsBody(feed::add).response();
    }
}
