package io.fascia.web.api;

import io.fascia.api.display.Text;
import io.fascia.api.status.Status;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.panel.View;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Route;
import io.fascia.kit.settings.Types;
import io.fascia.web.live.FeedTopic;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The devices' pictures, and an operator's content on them. */
final class DeviceApi implements ApiSection {
    private static final int LAST_ROW = 255;

    /** One click starts it, and nobody may be there to release it. */
    private static final Duration TEST_LASTS = Duration.ofMinutes(1);

    private final Panel panel;

    /** The names of the devices in the last look, so that the list and the pictures of one turn agree. */
    private List<String> names = List.of();

    private record DeviceRow(
            String kind, String name, String state, String reason, boolean simulated, boolean held, Object picture) {
        static DeviceRow of(View view) {
            Status status = view.status();
            return new DeviceRow(
                    status.component().kind(),
                    status.component().name(),
                    Types.label(status.state()),
                    status.reason(),
                    view.simulated(),
                    view.held(),
                    Pictures.describe(view.picture()));
        }
    }

    DeviceApi(Panel panel) {
        this.panel = panel;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                        "/api/devices",
                        call -> Response.json(List.copyOf(devices().values()))),
                Route.post("/api/devices/text", call -> text(call.arguments()), "name", "row", "text"),
                Route.post("/api/devices/test", call -> test(call.arguments()), "name"),
                Route.post("/api/devices/release", call -> release(call.arguments()), "name"));
    }

    @Override
    public List<FeedTopic> topics() {
        return List.of(FeedTopic.ofEach("device", this::look), FeedTopic.of("devices", () -> names));
    }

    private Map<String, DeviceRow> look() {
        Map<String, DeviceRow> devices = devices();
        names = List.copyOf(devices.keySet());
        return devices;
    }

    private Map<String, DeviceRow> devices() {
        Map<String, DeviceRow> devices = new LinkedHashMap<>();
        panel.views().stream().map(DeviceRow::of).forEach(row -> devices.put(row.name, row));
        return devices;
    }

    private Response text(Arguments given) throws Refusal, RefusedException {
        boolean fits = panel.operator()
                .text(
                        given.get("name", Types.name()),
                        given.find("row", Types.whole(0, LAST_ROW)).orElse(0),
                        given.get("text", Types.text(Text.MAX_LENGTH)));
        return Response.json(Map.of("fits", fits));
    }

    private Response test(Arguments given) throws Refusal, RefusedException {
        panel.operator().lasting(TEST_LASTS).test(given.get("name", Types.name()));
        return Response.done();
    }

    private Response release(Arguments given) throws Refusal, RefusedException {
        panel.operator().release(given.get("name", Types.name()));
        return Response.done();
    }
}
