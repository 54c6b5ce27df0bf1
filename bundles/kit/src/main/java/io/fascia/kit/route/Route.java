package io.fascia.kit.route;

import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One path of the API. A GET only reads, and a POST always needs the operator's token.
 *
 * @param fields the names that its query, or for a POST its JSON body, may hold
 */
public record Route(String method, String path, Role role, List<String> fields, Handler handler) {
    /** Answers one call. */
    @FunctionalInterface
    public interface Handler {
        Response answer(Call call) throws IOException, Refusal, RefusedException;
    }

    /** A request that has been admitted to its route. */
    @ProviderType
    public interface Call {
        Visitor visitor();

        /** From the query, or for a POST from the JSON body. */
        Arguments arguments() throws IOException, Refusal;

        /** For an upload. It refuses a body that is announced as too large; the reader must still stop at the limit. */
        InputStream openBody(int limit) throws IOException, Refusal;
    }

    public static Route open(String path, Handler handler) {
        return new Route("GET", path, Role.NOBODY, List.of(), handler);
    }

    public static Route get(String path, Handler handler, String... fields) {
        return new Route("GET", path, Role.READER, List.of(fields), handler);
    }

    public static Route post(String path, Handler handler, String... fields) {
        return new Route("POST", path, Role.OPERATOR, List.of(fields), handler);
    }
}
