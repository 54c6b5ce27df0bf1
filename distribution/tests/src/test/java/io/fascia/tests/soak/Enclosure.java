package io.fascia.tests.soak;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Gives the runtime a calendar and a small data disk of its own, so that the machine's are left alone. */
final class Enclosure implements AutoCloseable {
    private final Installation panel;
    private final SoakedBus bus;
    private final SmallDisk disk;
    private final Path offsetFile;
    private volatile Duration offset = Duration.ZERO;

    Enclosure(Installation panel, SoakedBus bus) throws IOException {
        this.panel = panel;
        this.bus = bus;
        this.disk = new SmallDisk(panel.home());
        this.offsetFile = panel.home().resolve("time-offset");
    }

    /** Starts the runtime at the real time, and waits until it answers. */
    void start() throws IOException {
        setTime(Duration.ZERO);
        ProcessBuilder run = bus.run(panel);
        run.command().addAll(0, List.of("env", "LD_PRELOAD=/usr/$LIB/faketime/libfaketimeMT.so.1"));
        run.environment()
                .putAll(Map.of(
                        "FAKETIME_TIMESTAMP_FILE", offsetFile.toString(),
                        "FAKETIME_CACHE_DURATION", "0",
                        "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                        // With this workaround on, a JVM's timed waits return at once.
                        "FAKETIME_FORCE_MONOTONIC_FIX", "0",
                        "NO_FAKE_STAT", "1"));
        panel.start(disk.inside(run));
    }

    SmallDisk disk() {
        return disk;
    }

    /** Where components keep their files, as the runtime sees it. */
    Path panelData() {
        return bus.panelData(disk.data());
    }

    long pid() {
        return panel.runtime().pid();
    }

    Path proc() {
        return Path.of("/proc/" + pid());
    }

    /** The time as the runtime should see it. */
    Instant now() {
        return Instant.now().plus(offset);
    }

    /** Steps the runtime's calendar to this distance from the real one. */
    void setTime(Duration next) throws IOException {
        Path draft = Files.writeString(offsetFile.resolveSibling("time-draft"), "%+d%n".formatted(next.toSeconds()));
        Files.move(draft, offsetFile, ATOMIC_MOVE);
        offset = next;
    }

    /** An orderly stop, since a killed runtime would leave its spare folder behind. */
    @Override
    public void close() {
        try (disk) {
            if (Files.exists(panel.home().resolve("log"))) {
                panel.stop();
            }
        }
    }
}
