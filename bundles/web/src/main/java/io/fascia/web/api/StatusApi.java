package io.fascia.web.api;

import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.Report;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Role;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.Visitor;
import io.fascia.web.live.FeedTopic;
import io.fascia.web.live.Trends;
import java.util.List;

/** Components, signals and health. */
final class StatusApi implements ApiSection {
    private final ApiServices services;
    private final Panel panel;
    private final Trends trends;

    /**
     * A component's use of a device or a signal.
     *
     * @param as the service that it binds, such as {@code TextDisplay}
     */
    private record Binding(String kind, String name, String uses, String as) {}

    private record Health(boolean healthy, List<Report.ComponentRow> notOk) {}

    StatusApi(ApiServices services, Trends trends) {
        this.services = services;
        this.panel = services.panel();
        this.trends = trends;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open("/health", call -> health(call.visitor())),
                Route.get("/api/status", call -> Response.json(panel.report())),
                Route.get("/api/bindings", call -> Response.json(bindings())),
                Route.get("/api/trends", call -> Response.json(trends.all())));
    }

    @Override
    public List<FeedTopic> topics() {
        return List.of(
                FeedTopic.of("components", panel::components),
                FeedTopic.of("signals", panel::signalRows),
                FeedTopic.every(NOW_AND_THEN, "bindings", this::bindings));
    }

    private Response health(Visitor visitor) {
        List<Report.ComponentRow> notOk =
                panel.components().stream().filter(row -> !row.isOk()).toList();
        int status = notOk.isEmpty() ? 200 : 503;
        return visitor.role().includes(Role.READER)
                ? Response.json(status, new Health(notOk.isEmpty(), notOk))
                : Response.empty(status);
    }

    private List<Binding> bindings() {
        return services.ledger().accounts().stream()
                .flatMap(account -> account.needs().stream()
                        .map(need -> new Binding(
                                account.component().kind(),
                                account.component().name(),
                                need.name(),
                                need.capability().getSimpleName())))
                .distinct()
                .toList();
    }
}
