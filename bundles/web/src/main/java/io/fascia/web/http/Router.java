package io.fascia.web.http;

import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Role;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.Visitor;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a request to its route, if the visitor's role allows. */
public final class Router {
    /** Other bundles' handlers may block, and must leave threads for the alarms and for a rollback. */
    static final int MOST_CALLS_TO_BUNDLES = 4;

    private final List<Route> own;
    private final BundleRoutes brought;
    private final Semaphore callsToBundles = new Semaphore(MOST_CALLS_TO_BUNDLES);

    /** Reports are put together one at a time: a dozen long ones at once would not fit in the runtime's heap. */
    private final Object gathering = new Object();

    private record AdmittedCall(HttpRequest request, Visitor visitor, Route route) implements Route.Call {
        @Override
        public Arguments arguments() throws IOException, Refusal {
            return request.onlyReads()
                    ? RequestArguments.ofQuery(request.query(), route.fields())
                    : RequestArguments.ofBody(request, route.fields());
        }

        @Override
        public InputStream openBody(int limit) throws IOException, Refusal {
            return request.openBody(limit);
        }

        Response answer() throws IOException, Refusal {
            try {
                return JsonText.written(route.handler().answer(this));
            } catch (RefusedException refused) {
                throw new Refusal(409, String.valueOf(refused.getMessage()));
            }
        }
    }

    public Router(List<Route> own, BundleRoutes brought) {
        this.own = List.copyOf(own);
        this.brought = brought;
    }

    public Response answer(HttpRequest request, Visitor visitor) throws IOException, Refusal {
        Route route = find(request);
        if (!visitor.role().includes(route.role())) {
            throw visitor.hasToken()
                    ? new Refusal(403, "that token can only read; changes need the one in data/web-token")
                    : Refusal.unauthorised("this needs the token in data/web-token"
                            + (route.role() == Role.READER ? " or data/web-read-token" : "")
                            + "; send it as 'Authorization: Bearer TOKEN'");
        }
        if (!request.onlyReads() && !request.query().isEmpty()) {
            // Ignoring ?name=hot would acknowledge every alarm.
            throw new Refusal(400, "a POST takes no query; put its fields in a JSON body");
        }
        var call = new AdmittedCall(request, visitor, route);
        if (!own.contains(route)) {
            return callBundle(call);
        }
        if (route.role() != Role.READER) {
            return call.answer();
        }
        synchronized (gathering) {
            return call.answer();
        }
    }

    private Response callBundle(AdmittedCall call) throws IOException, Refusal {
        if (!callsToBundles.tryAcquire()) {
            throw new Refusal(503, MOST_CALLS_TO_BUNDLES + " calls to other bundles are under way; try again")
                    .with("Retry-After", "1");
        }
        try {
            return call.answer();
        } finally {
            callsToBundles.release();
        }
    }

    private Route find(HttpRequest request) throws Refusal {
        List<Route> all = Stream.concat(own.stream(), brought.all().stream()).toList();
        List<Route> atPath = all.stream()
                .filter(route -> route.path().equals(request.path()))
                .toList();
        if (atPath.isEmpty()) {
            String remedy = Wording.nearest(
                            request.path(), all.stream().map(Route::path).toList())
                    .map(path -> "did you mean " + path + "?")
                    .orElse("/api/openapi.json lists the routes");
            throw new Refusal(404, "there is nothing at " + Wording.quote(request.path()) + "; " + remedy);
        }
        String method = request.onlyReads() ? "GET" : request.method();
        String allowed = atPath.stream().map(Route::method).distinct().collect(Collectors.joining(", "));
        return atPath.stream()
                .filter(route -> route.method().equals(method))
                .findFirst()
                .orElseThrow(() -> new Refusal(405, request.path() + " takes only " + allowed).with("Allow", allowed));
    }
}
