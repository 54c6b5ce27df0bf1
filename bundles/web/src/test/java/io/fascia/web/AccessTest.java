package io.fascia.web;

import static io.fascia.web.Requests.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.route.Route;
import io.fascia.web.api.Api;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest extends OnSite {
    private static final String STATUS = "/api/status";

    @Test
    void onLoopbackReadingNeedsNoTokenAndNoChangeGoesWithoutTheOperators() throws IOException {
        assertThat(status(get(STATUS))).isEqualTo(200);

        for (Route route : routes("POST")) {
            Requests change = Requests.of("POST", route.path());
            assertThat(status(change)).as(route.path()).isEqualTo(401);
            assertThat(status(change.token(readerToken))).as(route.path()).isEqualTo(403);
            assertThat(status(change.token(operatorToken))).as(route.path()).isIn(400, 409);
        }
    }

    @Test
    void onAnyOtherAddressOnlyHealthAndSessionAnswerWithoutAToken() throws IOException {
        listenOn("0.0.0.0");

        for (Route route : routes("GET")) {
            assertThat(status(get(route.path()).fromTheNetwork()))
                    .as(route.path())
                    .isEqualTo(List.of("/health", "/api/session").contains(route.path()) ? 200 : 401);
        }
        assertThat(status(get(STATUS).fromTheNetwork().token(readerToken))).isEqualTo(200);
        assertThat(status(get("/").fromTheNetwork()))
                .as("the page that asks for the token")
                .isEqualTo(200);
        assertThat(status(get(STATUS))).as("a claim to be on loopback").isEqualTo(401);
    }

    @Test
    void healthTellsAStrangerOnlyItsCode() throws IOException {
        listenOn("0.0.0.0");
        statuses.add(new Status(new ComponentId("clock", "hall"), State.WAITING, "no display"));

        assertThat(answer(get("/health").fromTheNetwork())).isEqualTo(new Answer(503, Map.of(), ""));
        assertThat(answer(get("/health").fromTheNetwork().token(readerToken)).body())
                .contains("no display");
    }

    @Test
    void aProxyOnLoopbackDoesNotMakeItsVisitorsLocal() throws IOException {
        listenOn("127.0.0.1", "panel.example");

        assertThat(status(get(STATUS).header("Host", "Panel.example"))).isEqualTo(401);
        assertThat(status(get(STATUS).header("X-Forwarded-For", "192.0.2.77"))).isEqualTo(401);
        assertThat(status(get(STATUS)
                        .header("Host", "panel.example")
                        .header("Origin", "https://panel.example")
                        .token(readerToken)))
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:8080", "LOCALHOST", "127.0.0.1:9000", "[::1]:8080"})
    void loopbackMayBeCalledByAnyOfItsNames(String host) throws IOException {
        assertThat(status(get(STATUS).header("Host", host))).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"other.example", "127.0.0.1.other.example:8080", "localhost.other.example", "192.0.2.10", ""})
    void aForeignHostIsRefusedEvenWithAToken(String host) throws IOException {
        assertThat(status(get("/").header("Host", host))).isEqualTo(403);
        assertThat(answer(get(STATUS).header("Host", host).token(operatorToken)).body())
                .contains("add the name to names in fascia.web.cfg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://other.example", "null", "http://127.0.0.1:8081", "http://127.0.0.1:8080.other.example"})
    void aForeignOriginIsRefusedEvenWithAToken(String origin) throws IOException {
        assertThat(status(get(STATUS).header("Origin", origin).token(operatorToken)))
                .isEqualTo(403);
    }

    @Test
    void tenWrongTokensStopThatAddressForAMinute() throws IOException {
        listenOn("0.0.0.0");
        for (int guess = 0; guess < 10; guess++) {
            assertThat(status(get(STATUS).fromTheNetwork().token("guess" + guess)))
                    .isEqualTo(401);
        }
        time.advance(Duration.ofSeconds(45));

        Answer refusal = answer(get(STATUS).fromTheNetwork().token(operatorToken));
        assertThat(refusal.status()).isEqualTo(429);
        assertThat(refusal.headers()).containsEntry("Retry-After", "15");
        assertThat(status(get(STATUS).token(operatorToken)))
                .as("another address")
                .isEqualTo(200);

        time.advance(Duration.ofSeconds(15));
        assertThat(status(get(STATUS).fromTheNetwork().token(operatorToken))).isEqualTo(200);
    }

    @Test
    void aProgramWithAnOldTokenLocksNobodyOut() throws IOException {
        for (int scrape = 0; scrape < 50; scrape++) {
            assertThat(status(get("/metrics").token("old"))).isEqualTo(401);
        }
        assertThat(status(get(STATUS).token(operatorToken))).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../openapi.json", "/views/../main.js", "/io/fascia/web/Web.class", "/views/", "/nothing.js"})
    void onlyThePagesOwnFilesAreServed(String path) throws IOException {
        assertThat(status(get(path))).isEqualTo(404);
    }

    @Test
    void aWrongPathMethodOrQuerySaysWhatWouldBeRight() throws IOException {
        assertThat(answer(get("/api/stats")).body()).contains("did you mean /api/status?");
        assertThat(answer(get("/api/alarms/silence")).headers()).containsEntry("Allow", "POST");
        assertThat(answer(Requests.of("POST", "/api/alarms/acknowledge?name=hot")
                                .token(operatorToken))
                        .body())
                .contains("a POST takes no query");
    }

    private List<Route> routes(String method) {
        List<Route> routes = new Api(services, time, time)
                .routes().stream()
                        .filter(route -> route.method().equals(method))
                        .toList();
        assertThat(routes).hasSizeGreaterThan(10);
        return routes;
    }
}
