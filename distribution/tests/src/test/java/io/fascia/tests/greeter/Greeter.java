package io.fascia.tests.greeter;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.RouteSet;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;

/** A whole bundle that is not shipped. Its count starts again if the bundle is restarted. */
@Component(
        service = {Greeter.class, CommandSet.class, RouteSet.class},
        immediate = true)
public final class Greeter implements CommandSet, RouteSet {
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public List<Class<? extends Action>> commands() {
        return List.of(Greet.class, Where.class);
    }

    @Override
    public List<Route> routes() {
        return List.of(Route.post("/api/greet", call -> Response.text("text/plain", greet())));
    }

    private String greet() {
        return "greeting " + count.incrementAndGet();
    }

    @Command(name = "greet", description = "Counts greetings.")
    static final class Greet implements Action {
        @Override
        public int run(Session session) throws IOException, RefusedException {
            session.println(session.service(Greeter.class, "no greeter").greet());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "where", description = "Names the process and the folder.")
    static final class Where implements Action.Offline {
        @Override
        public int run(Session session) throws IOException, RefusedException {
            session.println(ProcessHandle.current().pid() + " " + session.home().config());
            return ExitStatus.DONE;
        }
    }
}
