package io.fascia.web;

import io.fascia.web.http.HttpRequest;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Builds requests as the servlet would pass them on. No socket is involved, whatever the addresses. */
public final class Requests {
    private final String method;
    private final String[] pathAndQuery;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String peer = "127.0.0.1";
    private String localAddress = "127.0.0.1";
    private byte[] body = new byte[0];

    private Requests(String method, String target) {
        this.method = method;
        this.pathAndQuery = target.split("\\?", 2);
        headers.put("Host", "127.0.0.1:8080");
    }

    public static Requests of(String method, String target) {
        return new Requests(method, target);
    }

    public static Requests get(String target) {
        return of("GET", target);
    }

    public Requests header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Requests token(String token) {
        return header("Authorization", "Bearer " + token);
    }

    public Requests body(byte[] bytes) {
        body = bytes.clone();
        return this;
    }

    /** From a computer on the plant's network, to the controller's address there. */
    public Requests fromTheNetwork() {
        peer = "192.0.2.77";
        localAddress = "192.0.2.10";
        return header("Host", "192.0.2.10:8080");
    }

    public HttpRequest build() {
        return new HttpRequest(
                method,
                pathAndQuery[0],
                pathAndQuery.length > 1 ? pathAndQuery[1] : "",
                name -> Optional.ofNullable(headers.get(name)),
                peer,
                localAddress,
                () -> new ByteArrayInputStream(body));
    }
}
