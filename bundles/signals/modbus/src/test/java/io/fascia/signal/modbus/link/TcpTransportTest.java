package io.fascia.signal.modbus.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcpTransportTest {
    private static final AddressRange BLOCK = new AddressRange(17, DataTable.HOLDING, 107, 1);
    private static final String HANG_UP = "hang up";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private ServerSocket server;
    private Transport link;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        link = link(Duration.ofSeconds(30));
    }

    @AfterEach
    void close() throws IOException {
        link.close();
        server.close();
    }

    @Test
    void anAnswerWithAnotherTransactionsIdIsPassedOver() throws IOException {
        serve("0001 0000 0005 11 03 02 1111", "0001 0000 0005 11 03 02 1111" + "0002 0000 0005 11 03 02 2222");

        assertThat(read()).isEqualTo("1111");
        assertThat(read()).isEqualTo("2222");
        assertThat(requests).containsExactly("0001000000061103006b0001", "0002000000061103006b0001");
    }

    @Test
    void aConnectionThatTheServerClosedIsMadeAgainUnnoticed() throws IOException {
        serve("0001 0000 0005 11 03 02 1111", HANG_UP, "0003 0000 0005 11 03 02 3333");

        assertThat(read()).isEqualTo("1111");
        assertThat(read()).isEqualTo("3333");
    }

    @ParameterizedTest
    @CsvSource({
        "0001 0000 0003 11 83 0b, does not answer the gateway",
        "0001 0000 0003 11 83 0a, no path to device 17",
        "0001 0000 0005 11 04 02 1111, another function or length",
        "0001 0000 0004 11 03 02 11, another function or length",
        "0001 0000 0007 11 03 04 11112222, another function or length",
        "0001 0000 0002 11 83, another function or length",
        "48545450 2f312e31 20343030, does not answer in Modbus TCP",
        "hang up, hung up when asked for device 17"
    })
    void whatIsNoAnswerGivesNoValue(String reply, String reason) {
        serve(reply);

        assertThatThrownBy(this::read).isInstanceOf(SilenceException.class).hasMessageContaining(reason);
    }

    @Test
    void aWriteIsNotSentAgainWhenTheServerHangsUp() throws IOException {
        serve("0001 0000 0005 11 03 02 1111", HANG_UP, "0003 0000 0005 11 03 02 3333");
        read();

        assertThatThrownBy(() -> link.write(Request.writeRegister(BLOCK, 3), () -> true))
                .isInstanceOf(ConnectionLostException.class);
        assertThat(requests).containsExactly("0001000000061103006b0001", "0002000000061106006b0003");
    }

    @Test
    void aWriteIsConfirmedOnlyByItsOwnCopy() throws IOException {
        serve("0001 0000 0006 11 06 006b 0003", "0002 0000 0003 11 86 01", "0003 0000 0006 11 06 006b 0004");
        Request write = Request.writeRegister(BLOCK, 3);

        link.write(write, () -> true);
        assertThatThrownBy(() -> link.write(write, () -> true))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("set write.function = 16");
        assertThatThrownBy(() -> link.write(write, () -> true)).isInstanceOf(SilenceException.class);
    }

    @Test
    void halfAnAnswerTimesOut() {
        link = link(Duration.ofMillis(500));
        serve("0001 0000 0005 11 03");

        assertThatThrownBy(this::read)
                .isInstanceOf(SilenceException.class)
                .hasMessageContaining("did not answer within 500ms");
    }

    @Test
    void aServerThatIsGoneFailsTheWholeLink() throws IOException {
        server.close();

        assertThatThrownBy(this::read).isExactlyInstanceOf(IOException.class).hasMessageContaining("cannot connect to");
    }

    private Transport link(Duration timeout) {
        return new Endpoint.Tcp(server.getInetAddress().getHostAddress(), server.getLocalPort(), Endpoint.Framing.TCP)
                .transport(new LinkTiming(timeout, Duration.ZERO, Duration.ZERO), Path.of(""), "plc.cfg");
    }

    private String read() throws IOException {
        return HexFormat.of().formatHex(link.read(BLOCK));
    }

    /** Gives each request the next reply, over as many connections as it takes. */
    private void serve(String... replies) {
        Queue<String> script = new ArrayDeque<>(List.of(replies));
        new Thread(new FutureTask<>(() -> {
                    while (!script.isEmpty()) {
                        try (Socket client = server.accept()) {
                            converse(client, script);
                        }
                    }
                    return script;
                }))
                .start();
    }

    private void converse(Socket client, Queue<String> script) throws IOException {
        InputStream in = client.getInputStream();
        for (byte[] request = in.readNBytes(12); request.length > 0; request = in.readNBytes(12)) {
            requests.add(HexFormat.of().formatHex(request));
            String reply = script.remove();
            if (reply.equals(HANG_UP)) {
                return;
            }
            client.getOutputStream().write(HexFormat.of().parseHex(reply.replace(" ", "")));
        }
    }
}
