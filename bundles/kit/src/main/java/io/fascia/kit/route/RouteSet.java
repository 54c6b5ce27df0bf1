package io.fascia.kit.route;

import java.util.List;

/**
 * The routes that one bundle brings, as a service. The web server checks the host, the token and the role before it
 * calls one, and lists it in its OpenAPI description.
 */
public interface RouteSet {
    /**
     * Asked once. A route is left out, with a warning in the log, unless its path starts with {@code /api/} and it needs
     * at least the role that {@link Route#get} or {@link Route#post} gives it. The server's own routes come first.
     */
    List<Route> routes();
}
