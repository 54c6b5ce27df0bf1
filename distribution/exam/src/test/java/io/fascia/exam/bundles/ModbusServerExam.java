package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HexFormat;

/** A PLC writes a signal and reads a formula. Every swap keeps the value, and brings the port back. */
public final class ModbusServerExam extends BundleExam {
    private int port;
    private int last;

    public ModbusServerExam() {
        super("io.fascia.signal.modbus");
    }

    @Override
    protected void configure() throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        save("tags.csv", "name,table,address,invalid,value", "count,holding,0,,", "twice,input,0,0,2 * count");
        save("fascia.modbus-plc.cfg", "listen = 127.0.0.1:" + port, "tags = tags.csv", "max.age = 1h");
    }

    @Override
    protected void exercise(int round) throws IOException {
        eventually(() -> assertAnswer("0400000001", "0402%04x".formatted(2 * last)));
        String write = "060000%04x".formatted(round);
        assertAnswer(write, write);
        awaitValue("count", round);
        last = round;
    }

    private void assertAnswer(String request, String answer) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout((int) DEADLINE.toMillis());
            socket.getOutputStream().write(frame(request));
            byte[] expected = frame(answer);
            assertThat(socket.getInputStream().readNBytes(expected.length)).isEqualTo(expected);
        }
    }

    private static byte[] frame(String pdu) {
        return HexFormat.of().parseHex("00010000%04x01%s".formatted(1 + pdu.length() / 2, pdu));
    }
}
