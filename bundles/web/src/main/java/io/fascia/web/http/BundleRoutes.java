package io.fascia.web.http;

import io.fascia.kit.route.Role;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.RouteSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The routes that other bundles bring now. For any thread. */
public final class BundleRoutes {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Pattern PATH = Pattern.compile("/api(/[A-Za-z0-9][A-Za-z0-9._-]*)+");

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(RouteSet set, int ranking, List<Route> routes) {}

    /** Of two routes with one method and path, the higher ranking wins, and then the older. */
    public void add(RouteSet set, int ranking) {
        List<Route> routes = new ArrayList<>();
        for (Route route : set.routes()) {
            if (isGuarded(route)) {
                routes.add(route);
            } else {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "web: " + route.method() + " " + route.path() + " of "
                                + set.getClass().getName()
                                + " is left out; make it with Route.get or Route.post, and a path under /api/");
            }
        }
        synchronized (this) {
            int place = (int)
                    entries.stream().filter(other -> other.ranking >= ranking).count();
            entries.add(place, new Entry(set, ranking, routes));
        }
    }

    public synchronized void remove(RouteSet set) {
        entries.removeIf(entry -> entry.set.equals(set));
    }

    /** The winners come first. */
    public synchronized List<Route> all() {
        return entries.stream().flatMap(entry -> entry.routes.stream()).toList();
    }

    private static boolean isGuarded(Route route) {
        boolean needsRole =
                switch (route.method()) {
                    case "GET" -> route.role().includes(Role.READER);
                    case "POST" -> route.role().includes(Role.OPERATOR);
                    default -> false;
                };
        return needsRole && PATH.matcher(route.path()).matches();
    }
}
