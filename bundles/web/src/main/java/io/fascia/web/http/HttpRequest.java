package io.fascia.web.http;

import io.fascia.kit.route.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Function;

/**
 * One request, free of the servlet API.
 *
 * @param query as it was sent; empty if there is none
 * @param headers finds one by its name, in any letter case
 * @param localAddress the address at which it arrived
 */
public record HttpRequest(
        String method,
        String path,
        String query,
        Function<String, Optional<String>> headers,
        String peer,
        String localAddress,
        Body body) {

    /** Opening the body tells a waiting client to send it, so that is left until it has been admitted. */
    @FunctionalInterface
    public interface Body {
        InputStream open() throws IOException;
    }

    public Optional<String> header(String name) {
        return headers.apply(name);
    }

    public boolean onlyReads() {
        return method.equals("GET") || method.equals("HEAD");
    }

    /** Refuses at once a body that is announced as too large. The reader must still stop at the limit. */
    public InputStream openBody(int limit) throws IOException, Refusal {
        if (header("Content-Length")
                .filter(length -> Long.parseLong(length) > limit)
                .isPresent()) {
            throw Refusal.tooLarge(limit);
        }
        return body.open();
    }
}
