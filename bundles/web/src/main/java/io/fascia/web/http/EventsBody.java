package io.fascia.web.http;

import io.fascia.kit.route.Response;
import java.util.Map;
import java.util.function.Consumer;

/** Server-sent events, for as long as the viewer stays. */
public record EventsBody(Consumer<EventStream> onOpen) implements Response.Body {
    public Response response() {
        return new Response(200, Map.of("Content-Type", "text/event-stream", "X-Accel-Buffering", "no"), this);
    }
}
