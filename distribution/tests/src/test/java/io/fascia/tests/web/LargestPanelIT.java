package io.fascia.tests.web;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.tests.Installation;
import io.fascia.tests.Ports;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest panel that the limits allow holds as a whole, in the heap that {@code bin/fascia} gives it. */
@Tag("tools")
class LargestPanelIT {
    private static final int TAGS = 10_000;
    private static final int ALARMS = 5000;
    private static final int EVENTS = 100_000;
    private static final int VIEWERS = 64;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean tripped;

    @AfterEach
    void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }

    @Test
    void allTagsAlarmsEventsAndViewersOutlastAFloodAndALostPlc(@TempDir Path home) throws IOException {
        var plc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        try (plc;
                var panel = new Installation(home)) {
            Future<?> serving = threads.submit(() -> serveCoils(plc));
            fillJournal(home.resolve("data/simulated/monitor-main"));
            panel.save("tags.csv", "name,table,address", rows(TAGS, "di-%1$04d,coil,%1$d"))
                    .save(
                            "alarms.csv",
                            "name,signal,when,text",
                            rows(
                                    ALARMS,
                                    "trip-%1$04d,di-%1$04d,on,Conveyor %1$d: motor overload relay tripped - check the belt"))
                    .save(
                            "fascia.modbus-plc.cfg",
                            "host = 127.0.0.1",
                            "port = " + plc.getLocalPort(),
                            "tags = tags.csv",
                            "timeout = 10s")
                    .save("fascia.monitor-main.cfg", "alarms = alarms.csv", "journal.size = " + EVENTS, "grace = 2m")
                    .save("fascia.web.cfg", "port = " + Ports.free())
                    .simulate();
            WebClient client = WebClient.of(panel);
            List<Future<Long>> viewers = new ArrayList<>();
            for (int viewer = 0; viewer < VIEWERS; viewer++) {
                Socket socket = client.openEvents();
                socket.setSoTimeout(0);
                sockets.add(socket);
                viewers.add(threads.submit(() -> socket.getInputStream().transferTo(OutputStream.nullOutputStream())));
            }

            tripped = true;
            eventually(() -> assertThat(panel.ask("status").out()).contains("5000 active"));
            plc.close();
            sockets.get(0).close();
            eventually(() -> assertThat(panel.ask("journal", "--last", "5").out())
                    .containsPattern("panel:modbus-plc +raised +5000 signals"));
            assertThat(panel.ask("ack").succeeded()).contains("5001 alarms");

            String journal = panel.ask("journal", "--json", "--monitor", "main").succeeded();
            assertThat(JsonParser.parseString(journal).getAsJsonArray().size()).isEqualTo(EVENTS);
            assertThat(client.get("/metrics").statusCode()).isEqualTo(200);
            assertThat(panel.runtime().isAlive()).isTrue();
            assertThat(viewers).as("viewers that were cut off").noneMatch(Future::isDone);
            serving.cancel(true);
        }
    }

    private static String rows(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining("\n"));
    }

    /** Both files, as a monitor leaves them just before it starts a third. */
    private static void fillJournal(Path folder) throws IOException {
        long id = 0;
        for (String name : List.of("journal.1", "journal")) {
            try (BufferedWriter out =
                    Files.newBufferedWriter(Files.createDirectories(folder).resolve(name))) {
                out.write("# fascia alarm-journal 1\n");
                for (int event = 0; event < EVENTS; event++) {
                    id++;
                    String body = id + "\t" + id + "\tRAISED\ttrip-" + id % ALARMS + "\tMEDIUM\tConveyor " + id % ALARMS
                            + ": motor overload relay tripped - check the belt\t" + id + ".5 A\t";
                    var crc = new CRC32();
                    crc.update(body.getBytes(StandardCharsets.UTF_8));
                    out.write(HexFormat.of().toHexDigits((int) crc.getValue()) + "\t" + body + "\n");
                }
            }
        }
    }

    /** Answers one client's reads of coils, all at the same level. Its socket is the first in the list. */
    private boolean serveCoils(ServerSocket plc) throws IOException {
        Socket link = plc.accept();
        sockets.add(0, link);
        InputStream in = link.getInputStream();
        for (byte[] request = in.readNBytes(12); request.length == 12; request = in.readNBytes(12)) {
            int size = (ByteBuffer.wrap(request).getShort(10) + 7) / 8;
            byte[] coils = new byte[size];
            Arrays.fill(coils, (byte) (tripped ? 0xFF : 0));
            link.getOutputStream()
                    .write(ByteBuffer.allocate(9 + size)
                            .put(request, 0, 4)
                            .putShort((short) (size + 3))
                            .put(request, 6, 2)
                            .put((byte) size)
                            .put(coils)
                            .array());
        }
        return true;
    }
}
