package io.fascia.mqtt.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.fascia.kit.settings.SecretFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test plays the broker, packet by packet. */
class BrokerLimitsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int PINGREQ = 12;

    private ServerSocket server;

    private record Packet(int type, byte[] body) {}

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stopListening() throws IOException {
        server.close();
    }

    @Test
    void filtersGoOutEightAtATime() throws IOException {
        try (BrokerLink link = dial(Duration.ofMinutes(1), Optional.empty());
                Socket client = admit(link)) {
            Receipt receipt = link.subscribe(
                    IntStream.range(10, 30).mapToObj(Integer::toString).toList(), refused -> {});

            List<Integer> batches = new ArrayList<>();
            while (batches.size() < 3) {
                byte[] request = read(client).body();
                int filters = (request.length - 2) / 5;
                batches.add(filters);
                assertThat(receipt.isDone()).isFalse();
                client.getOutputStream().write(new byte[] {(byte) 0x90, (byte) (2 + filters), request[0], request[1]});
                client.getOutputStream().write(new byte[filters]);
            }

            assertThat(batches).containsExactly(8, 8, 4);
            await().atMost(PATIENCE).until(receipt::isDone);
        }
    }

    @Test
    void aBrokerThatHangsUpOnALargeMessageIsSuspectedOfALimit() throws IOException {
        try (BrokerLink link = dial(Duration.ofMinutes(1), Optional.empty())) {
            try (Socket client = admit(link)) {
                link.publish("jar", new byte[40 * 1024], BrokerLink.Delivery.AT_LEAST_ONCE);
                read(client);
            }

            assertThat(failureOf(link)).contains("during a message of 40 KiB; check its size limit");
        }
    }

    @Test
    void aSilentBrokerIsAskedOnceAndThenGivenUp() throws IOException {
        try (BrokerLink link = dial(Duration.ofSeconds(2), Optional.empty());
                Socket client = admit(link)) {
            assertThat(read(client).type()).isEqualTo(PINGREQ);

            assertThat(failureOf(link)).contains("has stopped answering");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hunter2\tx", "hunter2\nx", "hunter2\uD83D\uDD11"})
    void aPasswordThatCannotBeSentIsBlamedAndNotShown(String password, @TempDir Path folder) throws IOException {
        var file = new SecretFile("password.file", Files.writeString(folder.resolve("password"), password));

        assertThatThrownBy(() -> dial(Duration.ofMinutes(1), Optional.of(file)))
                .hasMessageStartingWith("password.file names a password with a tab")
                .hasMessageNotContaining("hunter2");
    }

    private BrokerLink dial(Duration keepAlive, Optional<SecretFile> password) throws IOException {
        var address = new BrokerAddress(server.getInetAddress().getHostAddress(), server.getLocalPort(), false);
        var broker =
                new Broker(address, keepAlive, Optional.of("me"), password, List.of(), List.of(), Optional.empty());
        return PahoLink.dial(new BrokerLink.Call(broker, "limited", Optional.empty(), 1024, message -> {}, () -> {}));
    }

    private Socket admit(BrokerLink link) throws IOException {
        Socket client = server.accept();
        client.setSoTimeout((int) PATIENCE.toMillis());
        read(client);
        client.getOutputStream().write(new byte[] {0x20, 2, 0, 0});
        await().atMost(PATIENCE).until(() -> link.isOpen() || link.failure().isPresent());
        return client;
    }

    private static String failureOf(BrokerLink link) {
        return await().atMost(PATIENCE)
                .until(link::failure, Optional::isPresent)
                .orElseThrow();
    }

    private static Packet read(Socket client) throws IOException {
        var in = new DataInputStream(client.getInputStream());
        return new Packet(in.readUnsignedByte() >> 4, in.readNBytes(length(in)));
    }

    private static int length(DataInputStream in) throws IOException {
        int digit = in.readUnsignedByte();
        return digit < 0x80 ? digit : (digit & 0x7F) | (length(in) << 7);
    }
}
