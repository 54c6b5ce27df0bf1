package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One link on a rig. The test plays the link's thread, so that requests take time. */
abstract class LinkFixture {
    private static final Duration TICK = Duration.ofMillis(10);

    Rig rig;
    Rig.Started link;
    FakePlc plc;

    /** In place of the PLC, if a test sets it. */
    Transport transport;

    boolean readsAtOnce;
    private final Queue<Runnable> reads = new ArrayDeque<>();
    private String settings;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder);
        plc = new FakePlc(rig);
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    /** Rows of name, device, table, address and type. */
    void start(String more, String... rows) {
        save(rows);
        startOnSavedList(more);
    }

    void startOnSavedList(String more) {
        settings = "host = plc\ntags = tags.csv\n" + more;
        Executor thread = read -> {
            if (readsAtOnce) {
                read.run();
            } else {
                reads.add(read);
            }
        };
        link = rig.start(
                new ModbusKind(),
                "plc",
                settings,
                surroundings -> new LinkRoles(
                        surroundings,
                        () -> new ModbusClient(surroundings, unused -> transport == null ? plc : transport, thread)));
    }

    void edit(String... rows) {
        save(rows);
        link.configure(settings);
    }

    /** Tags t0, t1 and so on, each at the holding register of its number. */
    static String[] holding(IntStream addresses) {
        return addresses.mapToObj(at -> "t" + at + ",1,holding," + at).toArray(String[]::new);
    }

    void pass(long millis) {
        pass(millis, () -> {});
    }

    /** Lets time pass, and runs the check after everything that happens. */
    void pass(long millis, Runnable check) {
        long end = rig.time().nanos() + Duration.ofMillis(millis).toNanos();
        rig.settle();
        while (rig.time().nanos() < end) {
            if (reads.isEmpty()) {
                rig.advance(TICK);
            } else {
                reads.remove().run();
                check.run();
                rig.settle();
            }
            check.run();
        }
    }

    List<String> requestsIn(long millis) {
        plc.requests.clear();
        pass(millis);
        return plc.requests.stream().map(AddressRange::describe).toList();
    }

    Reading reading(String name) {
        return rig.service(Signal.class, name).read();
    }

    void assertReads(String name, double value) {
        assertThat(reading(name).reason()).as(name).isEmpty();
        assertThat(reading(name).value()).as(name).hasValue(value);
    }

    void assertBad(String name, String reason) {
        assertThat(reading(name).quality()).as(name).isEqualTo(Quality.BAD);
        assertThat(reading(name).reason()).contains(reason);
    }

    private void save(String... rows) {
        rig.save("tags.csv", "name,device,table,address,type\n" + String.join("\n", rows));
    }
}
