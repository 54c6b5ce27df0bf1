package io.fascia.web.api;

import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.panel.ChangeRow;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.panel.Report;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.settings.Types;
import io.fascia.web.live.FeedTopic;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Versions, the history of updates, upload and rollback. */
final class BundleApi implements ApiSection {
    private final ApiServices services;

    /** A change takes seconds, and those that waited for their turn would use up the server's threads. */
    private final Semaphore changing = new Semaphore(1);

    /**
     * All that is known of the bundles.
     *
     * @param updater whether it is running; without it there is no history, and nothing can be changed
     */
    private record Overview(boolean updater, boolean demandsSignatures, List<Row> bundles, List<ChangeRow> history) {}

    private record Row(String name, String version, String state, String shipped, String held, boolean canRollBack) {}

    BundleApi(ApiServices services) {
        this.services = services;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/bundles", call -> Response.json(overview())),
                Route.post("/api/bundles/update", this::update),
                Route.post("/api/bundles/rollback", this::rollback, "name"));
    }

    @Override
    public List<FeedTopic> topics() {
        return List.of(FeedTopic.every(NOW_AND_THEN, "bundles", this::overview));
    }

    private Overview overview() {
        Optional<Updates> updates = services.updates().get();
        Map<String, BundleVersions> versions = new HashMap<>();
        updates.map(Updates::bundles).orElse(List.of()).forEach(bundle -> versions.put(bundle.name(), bundle));
        Map<String, Row> rows = new TreeMap<>();
        versions.values().forEach(known -> rows.put(known.name(), row(known, known.running(), "absent")));
        for (Report.BundleRow bundle : services.panel().report().bundles()) {
            var unknown = new BundleVersions(bundle.name(), bundle.version(), "", "", false);
            rows.put(
                    bundle.name(),
                    row(versions.getOrDefault(bundle.name(), unknown), bundle.version(), bundle.state()));
        }
        return new Overview(
                updates.isPresent(),
                updates.filter(Updates::demandsSignatures).isPresent(),
                List.copyOf(rows.values()),
                updates.map(Updates::history).orElse(List.of()).stream()
                        .map(ChangeRow::of)
                        .toList());
    }

    private static Row row(BundleVersions known, String version, String state) {
        return new Row(known.name(), version, state, known.shipped(), known.held(), known.canRollBack());
    }

    private Response update(Route.Call call) throws IOException, Refusal, RefusedException {
        Updates updates = updates();
        boolean tryingOut =
                call.visitor().local() && services.panel().simulation().isPresent();
        if (!tryingOut && !updates.demandsSignatures()) {
            throw new Refusal(
                    403,
                    "upload is off until trusted certificates are configured; add trust to fascia.updates.cfg, or run"
                            + " 'fascia update' on the controller");
        }
        InputStream jar = call.openBody(Updates.LARGEST_JAR);
        String origin = call.visitor().origin();
        return alone(() ->
                tryingOut ? updates.update(jar, origin) : updates.update(jar, origin, Updates.Option.SIGNED_ONLY));
    }

    private Response rollback(Route.Call call) throws IOException, Refusal, RefusedException {
        String name = call.arguments().get("name", Types.name());
        Updates updates = updates();
        return alone(() -> updates.rollback(name, call.visitor().origin()));
    }

    private Response alone(Supplier<Change> request) throws RefusedException {
        if (!changing.tryAcquire()) {
            throw new RefusedException("another update or rollback is under way; try again when it has ended");
        }
        try {
            Change change = request.get();
            return Response.json(change.result().isFailure() ? 422 : 200, ChangeRow.of(change));
        } finally {
            changing.release();
        }
    }

    private Updates updates() throws RefusedException {
        return services.updates()
                .get()
                .orElseThrow(() -> new RefusedException("the bundle io.fascia.updater is not running"));
    }
}
