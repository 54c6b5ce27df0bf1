package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.testkit.Rig;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on a rig, in stepped time, with real connections on the loopback address. */
abstract class ServerFixture {
    static final HexFormat HEX = HexFormat.of().withUpperCase();
    static final String COLUMNS = "name;table;address;type;order;bit;length;scale;invalid;value\n";

    Rig rig;
    Rig.Started link;
    int port;
    private final List<Client> clients = new ArrayList<>();

    /** Shares no code with the server. */
    final class Client {
        private final Socket socket;
        private int transaction = 0xFFF0;

        Client() throws IOException {
            this("127.0.0.1");
        }

        Client(String from) throws IOException {
            socket = new Socket(InetAddress.getLoopbackAddress(), port, InetAddress.getByName(from), 0);
            socket.setSoTimeout(30_000);
            socket.setTcpNoDelay(true);
            clients.add(this);
        }

        /** Takes and gives a PDU in hexadecimal. */
        String ask(String pdu) throws IOException {
            return ask(1, pdu);
        }

        String ask(int unit, String pdu) throws IOException {
            transaction++;
            int length = 1 + pdu.replace(" ", "").length() / 2;
            send("%04X 0000 %04X %02X %s".formatted(transaction & 0xFFFF, length, unit, pdu));
            ByteBuffer header = ByteBuffer.wrap(HEX.parseHex(receive(7)));
            assertThat(header.getInt(0)).as("transaction and protocol").isEqualTo(transaction << 16);
            assertThat(header.get(6)).isEqualTo((byte) unit);
            return receive(header.getShort(4) - 1);
        }

        void send(String hex) throws IOException {
            socket.getOutputStream().write(HEX.parseHex(hex.replace(" ", "")));
        }

        String receive(int count) throws IOException {
            byte[] bytes = new byte[count];
            new DataInputStream(socket.getInputStream()).readFully(bytes);
            return HEX.formatHex(bytes);
        }

        void assertClosed() {
            assertThatThrownBy(() -> receive(1)).isInstanceOfAny(EOFException.class, SocketException.class);
        }
    }

    @BeforeEach
    void buildRig(@TempDir Path folder) throws IOException {
        rig = new Rig(folder);
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    @AfterEach
    void closeAll() throws IOException {
        link.stop();
        for (Client client : clients) {
            client.socket.close();
        }
        rig.close();
    }

    String settings() {
        return "listen = 127.0.0.1:" + port + "\ntags = tags.csv\n";
    }

    void start(String more, String... rows) {
        save(rows);
        link = rig.start(new ModbusKind(), "plc", settings() + more, LinkRoles::new);
    }

    void save(String... rows) {
        rig.save("tags.csv", COLUMNS + String.join("\n", rows));
    }

    Observation signal(String name) {
        return rig.service(Signal.class, name).observe();
    }

    String status() {
        rig.advance(Duration.ofSeconds(1));
        return link.status().reason();
    }
}
