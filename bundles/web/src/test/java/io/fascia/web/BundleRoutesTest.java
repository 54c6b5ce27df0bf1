package io.fascia.web;

import static io.fascia.web.Requests.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.kit.route.Response;
import io.fascia.kit.route.Role;
import io.fascia.kit.route.Route;
import io.fascia.kit.route.RouteSet;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BundleRoutesTest extends OnSite {
    private final List<Integer> counts = new ArrayList<>();
    private final RouteSet counter = () -> List.of(
            Route.get("/api/count", call -> Response.json(Map.of("counts", counts))),
            Route.post(
                    "/api/count",
                    call -> {
                        counts.add(call.arguments().get("to", Types.whole(0, 9)));
                        return Response.done();
                    },
                    "to"));

    private static Requests post(String body) {
        return Requests.of("POST", "/api/count").body(body.getBytes(UTF_8));
    }

    @Test
    void aBundlesRoutesComeAndGoBehindTheSameGuards() throws IOException {
        brought.add(counter, 0);

        assertThat(status(post("{\"to\": 1}"))).isEqualTo(401);
        assertThat(status(post("{\"to\": 2}").token(readerToken))).isEqualTo(403);
        assertThat(status(post("{\"to\": 3}").token(operatorToken).header("Origin", "http://other.example")))
                .isEqualTo(403);
        assertThat(status(post("{\"too\": 4}").token(operatorToken))).isEqualTo(400);
        assertThat(status(post("{\"to\": 5}").token(operatorToken))).isEqualTo(204);
        assertThat(status(get("/api/count").fromTheNetwork())).isEqualTo(401);
        assertThat(answer(get("/api/count")).body()).isEqualTo("{\"counts\":[5]}\n");

        brought.remove(counter);
        assertThat(status(get("/api/count"))).isEqualTo(404);
    }

    @Test
    void aRouteThatWouldGoRoundTheGuardsIsLeftOut() throws IOException {
        Route.Handler handler = call -> Response.text("text/plain", "foreign");
        brought.add(
                () -> List.of(
                        Route.open("/api/open", handler),
                        new Route("POST", "/api/count", Role.READER, List.of(), handler),
                        Route.get("/outside", handler),
                        Route.get("/api/status", handler)),
                100);

        assertThat(List.of(status(get("/api/open")), status(post("")), status(get("/outside"))))
                .containsOnly(404);
        assertThat(answer(get("/api/status")).body()).contains("components");
    }

    @Test
    void theHighestRankingWins() throws IOException {
        brought.add(counter, 0);
        brought.add(() -> List.of(Route.get("/api/count", call -> Response.empty(202))), 1);

        assertThat(status(get("/api/count"))).isEqualTo(202);
    }

    @Test
    void handlersThatDoNotReturnLeaveRoomForTheServersOwnRoutes() throws IOException {
        List<Integer> statuses = new ArrayList<>();
        brought.add(
                () -> List.of(Route.get("/api/deeper", call -> {
                    statuses.add(status(get("/api/status")));
                    return Response.empty(status(get("/api/deeper")));
                })),
                0);

        assertThat(status(get("/api/deeper"))).isEqualTo(503);
        assertThat(statuses).containsExactly(200, 200, 200, 200);
    }

    @Test
    void theDescriptionListsThem() throws IOException {
        brought.add(counter, 0);

        var path = JsonParser.parseString(answer(get("/api/openapi.json")).body())
                .getAsJsonObject()
                .getAsJsonObject("paths")
                .getAsJsonObject("/api/count");
        assertThat(path.getAsJsonObject("get").get("security")).hasToString("[{\"reader\":[]},{\"operator\":[]}]");
        assertThat(path.get("post").toString()).contains("\"to\"").doesNotContain("reader");
    }
}
