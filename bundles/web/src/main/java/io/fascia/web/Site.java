package io.fascia.web;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import io.fascia.web.access.AccessCheck;
import io.fascia.web.api.Api;
import io.fascia.web.api.ApiServices;
import io.fascia.web.http.HttpRequest;
import io.fascia.web.http.PageFiles;
import io.fascia.web.http.Router;
import io.fascia.web.live.LiveFeed;
import java.io.IOException;
import java.util.Optional;

/** All that the port offers, behind its gate. */
final class Site implements AutoCloseable {
    private final ThreadScheduler thread = new ThreadScheduler("fascia web feed");
    private final AccessCheck gate;
    private final LiveFeed feed;
    private final Router router;

    Site(ApiServices services, AccessCheck gate, Time time) {
        this.gate = gate;
        var api = new Api(services, thread, time);
        feed = api.feed();
        router = new Router(api.routes(), services.brought());
    }

    Response answer(HttpRequest request) throws IOException {
        try {
            gate.checkHeaders(request);
            Optional<Response> file = PageFiles.find(request);
            return file.isPresent() ? file.get() : router.answer(request, gate.identify(request));
        } catch (Refusal refusal) {
            return refusal.response();
        }
    }

    @Override
    public void close() {
        thread.close();
        feed.close();
    }
}
