package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.modbus.ModbusLink;
import io.fascia.api.signal.Quality;
import io.fascia.api.status.State;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets in, for how long, and what edits and updates do. */
class ServerConnectionsTest extends ServerFixture {
    private static final String READ = "03 0000 0001";
    private static final String OIL = "oil;holding;0";

    @Test
    void onlyAllowedClientsAreAnswered() throws IOException {
        start("allow = 127.0.0.2", OIL);
        new Client().assertClosed();
        assertThat(status()).contains("refused 127.0.0.1, which is not in allow");
        var plc = new Client("127.0.0.2");
        assertThat(plc.ask(READ)).isEqualTo("03020000");

        link.configure(settings() + "allow = 127.0.0.1");
        plc.assertClosed();
        assertThat(new Client().ask(READ)).isEqualTo("03020000");
    }

    @Test
    void requestsMayComeInPiecesOrTogetherAndDelayNoOtherClient() throws IOException {
        start("", OIL);
        var slow = new Client();
        var other = new Client();
        for (String piece : List.of("0001 00", "00 0006 01", "06 00")) {
            slow.send(piece);
            assertThat(other.ask(READ)).isEqualTo("03020000");
        }
        slow.send("00 0007" + "0002 0000 0006 01" + READ);
        assertThat(slow.receive(23)).isEqualTo("000100000006010600000007" + "0002000000050103020007");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001 0001 0006 01", "0001 0000 0001 01", "0001 0000 00FF 01", "01 03 0000 0001 840A"})
    void whatIsNoFrameEndsOnlyItsOwnConnection(String bytes) throws IOException {
        start("", OIL);
        var plc = new Client();
        var stranger = new Client();
        stranger.send(bytes);
        stranger.assertClosed();
        assertThat(plc.ask(READ)).isEqualTo("03020000");
        assertThat(status()).contains("no Modbus TCP frame");
    }

    @Test
    void silentConnectionsMakeRoomAndTimeOut() throws IOException {
        start("", OIL);
        var plc = new Client();
        plc.ask(READ);
        List<Client> silent = new ArrayList<>();
        for (int count = 0; count < 20; count++) {
            silent.add(new Client());
        }
        var newcomer = new Client();
        assertThat(newcomer.ask(READ)).isEqualTo("03020000");
        assertThat(plc.ask(READ)).isEqualTo("03020000");
        assertThat(status()).contains("with 16 clients");

        rig.advance(Duration.ofSeconds(40));
        plc.ask(READ);
        newcomer.send("0001 00");
        rig.advance(Duration.ofSeconds(21));
        newcomer.assertClosed();
        silent.forEach(Client::assertClosed);
        assertThat(plc.ask(READ)).isEqualTo("03020000");
    }

    @Test
    void anUpdateKeepsValuesAndTheirAgeAndThePortComesBack() throws IOException {
        start("", OIL, "twice;input;0;;;;;;;2 * oil");
        var plc = new Client();
        plc.ask("06 0000 0015");
        rig.advance(Duration.ofSeconds(3));

        link.swap();
        plc.assertClosed();
        assertThat(signal("oil").value()).hasValue(21);
        var again = new Client();
        assertThat(again.ask(READ)).isEqualTo("03020015");
        assertThat(again.ask("04 0000 0001")).isEqualTo("0402002A");

        rig.advance(Duration.ofMillis(2100));
        assertThat(signal("oil").quality()).isEqualTo(Quality.STALE);
        assertThat(again.ask("04 0000 0001")).isEqualTo("8404");
    }

    @Test
    void anEditKeepsTheConnectionAndTheValuesWhoseMeaningStays() throws IOException {
        start("", OIL, "air;holding;1");
        var plc = new Client();
        plc.ask("10 0000 0002 04 0001 0002");
        save(OIL, "air;holding;1;;;;;10");
        link.configure(settings());
        assertThat(signal("oil").value()).hasValue(1);
        assertThat(signal("air").quality()).isEqualTo(Quality.STALE);
        plc.ask("06 0001 0002");
        assertThat(signal("air").value()).hasValue(20);
    }

    @Test
    void aPortInUseIsAFaultUntilItIsFree() throws IOException {
        try (var other = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            start("", OIL);
            assertThat(link.status().state()).isEqualTo(State.FAULT);
            assertThat(status()).contains("cannot listen on 127.0.0.1:" + other.getLocalPort());
        }
        rig.advance(Duration.ofSeconds(2));
        assertThat(new Client().ask(READ)).isEqualTo("03020000");
    }

    @Test
    void anEditTurnsAServerIntoAClientAndBack() throws IOException {
        save(OIL);
        var device = new FakePlc(rig);
        device.registers.put(0, 5);
        link = rig.start(
                new ModbusKind(),
                "plc",
                settings(),
                around -> new LinkRoles(around, () -> new ModbusClient(around, unused -> device, Runnable::run)));
        var plc = new Client();
        plc.ask("06 0000 0001");

        rig.save("polled.csv", "name,table,address\noil,holding,0");
        link.configure("host = plc\ntags = polled.csv");
        rig.advance(Duration.ofSeconds(1));
        plc.assertClosed();
        assertThat(signal("oil").value()).hasValue(5);

        link.configure(settings());
        assertThat(status()).startsWith("listens");
        assertThat(rig.isPublished(ModbusLink.class, "plc")).isFalse();
        new Client().ask("06 0000 0002");
        assertThat(signal("oil").value()).hasValue(2);
    }
}
