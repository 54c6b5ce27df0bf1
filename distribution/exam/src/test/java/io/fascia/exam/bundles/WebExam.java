package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.MatrixPicture;
import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Set;

/** The page and the status are served, and the first token still puts a text on a display after each swap. */
public final class WebExam extends BundleExam {
    private int port;
    private String token;

    public WebExam() {
        super("io.fascia.web");
    }

    @Override
    protected Set<String> restarted() {
        return Set.of("io.fascia.web", "org.apache.felix.http.jetty12");
    }

    @Override
    protected void configure() throws IOException {
        try (var free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13");
        save("fascia.web.cfg", "port = " + port);
        awaitOk("ht1632c front", "web", "updates");
        token = Files.readString(home().data().resolve("web-token")).strip();
    }

    @Override
    protected void exercise(int round) throws IOException, InterruptedException {
        eventually(() -> assertThat(send(to("/"))).contains("<title>"));
        assertThat(send(to("/api/status"))).contains("\"front\"");
        String before = pixels();

        send(to("/api/devices/text")
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"front\", \"text\": \"" + round + "\"}")));

        eventually(() -> assertThat(pixels()).contains("R").isNotEqualTo(before));
    }

    private String pixels() {
        return picture(new ComponentId("ht1632c", "front"), MatrixPicture.class)
                .pixels()
                .toString();
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(DEADLINE);
    }

    private static String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 204);
        return answer.body();
    }
}
