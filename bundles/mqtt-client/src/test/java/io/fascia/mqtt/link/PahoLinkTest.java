package io.fascia.mqtt.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PahoLinkTest {
    private static final String CLIENT = "short-lived";
    private static final int TRIES = 5;

    @Test
    void aConnectionThatEndsAsItBeginsLeavesNoThread() throws IOException {
        try (var server = new ServerSocket(0, TRIES, InetAddress.getLoopbackAddress())) {
            List<BrokerLink> links = new ArrayList<>();
            for (int turn = 0; turn < TRIES; turn++) {
                links.add(dial(server));
                server.accept().close();

                BrokerLink abandoned = dial(server);
                Socket accepted = server.accept();
                abandoned.close();
                accepted.close();
            }

            await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
                assertThat(links).allMatch(link -> link.failure().isPresent());
                assertThat(Thread.getAllStackTraces().keySet())
                        .extracting(Thread::getName)
                        .noneMatch(name -> name.endsWith(CLIENT));
            });
        }
    }

    private static BrokerLink dial(ServerSocket server) throws IOException {
        var address = new BrokerAddress(server.getInetAddress().getHostAddress(), server.getLocalPort(), false);
        var broker = new Broker(
                address,
                Duration.ofSeconds(15),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty());
        return PahoLink.dial(new BrokerLink.Call(broker, CLIENT, Optional.empty(), 1024, message -> {}, () -> {}));
    }
}
