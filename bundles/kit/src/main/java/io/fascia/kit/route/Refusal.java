package io.fascia.kit.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request that is turned away. The message says why, and what would work. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Response response;

    public Refusal(int status, String message) {
        this(message, Response.json(status, Map.of("error", message)));
    }

    private Refusal(@Nullable String message, Response response) {
        super(message, null, false, false);
        this.response = response;
    }

    public static Refusal unauthorised(String message) {
        return new Refusal(401, message).with("WWW-Authenticate", "Bearer realm=\"Fascia\"");
    }

    public static Refusal tooLarge(int limit) {
        return new Refusal(413, "the body is larger than the limit of " + limit + " bytes");
    }

    public Refusal with(String header, String value) {
        return new Refusal(getMessage(), response.with(header, value));
    }

    public Response response() {
        return response;
    }
}
