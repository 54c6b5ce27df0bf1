package io.fascia.kit.route;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;

/** What a request is answered with. */
public record Response(int status, Map<String, String> headers, Body body) {
    public Response {
        headers = Map.copyOf(headers);
    }

    /** One of the records below. Other types are the server's own. */
    public interface Body {}

    /** It is sent as UTF-8. */
    public record PlainText(String text) implements Body {}

    /** Records, lists and maps, which the server writes as JSON. */
    public record JsonValue(Object value) implements Body {}

    /** An answer of any length, which is written while it is sent. If that fails, the connection is cut. */
    @FunctionalInterface
    public interface Streamed extends Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The type is a whole Content-Type. The server sends a few such answers at a time, and refuses more. */
    public static Response streamed(String type, Streamed body) {
        return new Response(200, Map.of("Content-Type", type), body);
    }

    public static Response json(Object value) {
        return json(200, value);
    }

    public static Response json(int status, Object value) {
        return new Response(status, Map.of("Content-Type", "application/json"), new JsonValue(value));
    }

    public static Response text(String type, String text) {
        return new Response(200, Map.of("Content-Type", type + "; charset=utf-8"), new PlainText(text));
    }

    public static Response empty(int status) {
        return new Response(status, Map.of(), new PlainText(""));
    }

    /** For a change that has nothing to report. */
    public static Response done() {
        return empty(204);
    }

    public Response with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Response(status, all, body);
    }
}
