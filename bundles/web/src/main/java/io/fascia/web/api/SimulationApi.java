package io.fascia.web.api;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.simulation.Upsets;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.panel.SimulationDesk;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.web.live.FeedTopic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What {@code fascia simulate} does. */
final class SimulationApi implements ApiSection {
    private static final ValueType<Boolean> HIGH = Types.choice(List.of(true, false), high -> high ? "high" : "low");

    private final Panel panel;

    private record Overview(boolean simulated, List<Part> parts, List<String> heldSignals, List<String> violations) {}

    /**
     * A component that holds lines.
     *
     * @param chip false for bare contacts and horns
     */
    private record Part(
            String kind,
            String name,
            boolean chip,
            boolean unplugged,
            int blankings,
            List<Upsets.Fault> faults,
            List<Contact> contacts) {}

    private record Contact(String key, boolean high, boolean restsHigh) {}

    SimulationApi(Panel panel) {
        this.panel = panel;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/simulation", call -> Response.json(overview())),
                Route.post("/api/simulation/glitch", call -> upset(call.arguments(), Simulation::glitch), "name"),
                Route.post("/api/simulation/unplug", call -> plug(call.arguments(), false), "name"),
                Route.post("/api/simulation/plug", call -> plug(call.arguments(), true), "name"),
                Route.post("/api/simulation/input", call -> input(call.arguments()), "name", "key", "level"),
                Route.post(
                        "/api/simulation/inject", call -> inject(call.arguments()), "name", "fault", "place", "mend"),
                Route.post("/api/simulation/signal", call -> signal(call.arguments()), "name", "value"));
    }

    @Override
    public List<FeedTopic> topics() {
        return List.of(FeedTopic.of("simulation", this::overview));
    }

    private Response plug(Arguments given, boolean plugged) throws Refusal, RefusedException {
        return upset(given, (simulation, chip) -> simulation.setPlugged(chip, plugged));
    }

    private Response input(Arguments given) throws Refusal, RefusedException {
        String key = given.get("key", Types.name());
        boolean high = given.get("level", HIGH);
        return upset(given, (simulation, component) -> simulation.setInput(component, key, high));
    }

    private Response inject(Arguments given) throws Refusal, RefusedException {
        String fault = given.get("fault", Types.name());
        int place = given.find("place", Types.whole(0, Integer.MAX_VALUE)).orElse(0);
        boolean mend = given.find("mend", Types.flag()).orElse(false);
        return upset(given, (simulation, chip) -> simulation.inject(chip, fault, place, !mend));
    }

    private Response signal(Arguments given) throws Refusal, RefusedException {
        panel.simulationDesk().setSignal(given.get("name", Types.name()), given.get("value", Types.name()));
        return Response.done();
    }

    private Response upset(Arguments given, BiConsumer<Simulation, ComponentId> upset)
            throws Refusal, RefusedException {
        panel.simulationDesk().upset(given.get("name", Types.name()), upset);
        return Response.done();
    }

    private Overview overview() {
        try {
            SimulationDesk desk = panel.simulationDesk();
            Simulation simulation = desk.simulation();
            return new Overview(
                    true,
                    simulation.wirings().stream()
                            .sorted(Comparator.comparing(
                                    wiring -> wiring.owner().name()))
                            .flatMap(wiring -> part(simulation, wiring).stream())
                            .toList(),
                    desk.heldSignals(),
                    simulation.violations());
        } catch (RefusedException notSimulated) {
            return new Overview(false, List.of(), List.of(), List.of());
        }
    }

    private static Optional<Part> part(Simulation simulation, Wiring wiring) {
        ComponentId id = wiring.owner();
        boolean chip = !wiring.fitted().isEmpty();
        try {
            Upsets upsets = simulation.upsets(id);
            List<Contact> contacts = wiring.lines().stream()
                    .filter(line -> !chip && line.role().isInput())
                    .map(line ->
                            new Contact(line.key(), simulation.isHigh(id, line.key()), line.idle() == Line.Idle.HIGH))
                    .toList();
            return Optional.of(new Part(
                    id.kind(),
                    id.name(),
                    chip,
                    upsets.unplugged(),
                    simulation.blankings(id),
                    upsets.faults(),
                    contacts));
        } catch (IllegalArgumentException removedSinceListed) {
            return Optional.empty();
        }
    }
}
