package io.fascia.web;

import io.fascia.api.status.Status;
import io.fascia.api.update.Updates;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.route.Response;
import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import io.fascia.web.access.AccessCheck;
import io.fascia.web.access.Addresses;
import io.fascia.web.access.AllowedHosts;
import io.fascia.web.access.Tokens;
import io.fascia.web.api.ApiServices;
import io.fascia.web.http.BundleRoutes;
import io.fascia.web.http.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site with no server in front of it, over a panel whose statuses the test sets. */
abstract class OnSite {
    final List<Status> statuses = new ArrayList<>();
    final SteppedTime time = new SteppedTime(Rig.START);
    final Panel panel = new Panel(() -> statuses, List::of);
    Optional<Updates> updates = Optional.empty();
    final BundleRoutes brought = new BundleRoutes();
    final ApiServices services = new ApiServices(panel, List::of, List::of, List::of, () -> updates, brought);
    String operatorToken;
    String readerToken;
    private Tokens tokens;
    private Site site;

    @BeforeEach
    void listenOnLoopback(@TempDir Path data) throws IOException {
        tokens = Tokens.in(data);
        operatorToken = Files.readString(data.resolve("web-token")).strip();
        readerToken = Files.readString(data.resolve("web-read-token")).strip();
        listenOn("127.0.0.1");
    }

    @AfterEach
    void close() {
        if (site != null) {
            site.close();
        }
    }

    void listenOn(String address, String... names) {
        close();
        var hosts = new AllowedHosts(Addresses.literal(address).orElseThrow(), List.of(names));
        site = new Site(services, new AccessCheck(hosts, tokens, time), time);
    }

    record Answer(int status, Map<String, String> headers, String body) {}

    Answer answer(Requests request) throws IOException {
        Response response = JsonText.written(site.answer(request.build()));
        return new Answer(response.status(), response.headers(), ((Response.PlainText) response.body()).text());
    }

    int status(Requests request) throws IOException {
        return answer(request).status();
    }
}
