package io.fascia.tests.soak;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Starts the soaked panel again on a disk that takes nothing. It must run as before, say so, and recover. */
record BadDiskStarts(
        Installation panel, Enclosure enclosure, Source source, AlarmTrail trail, Updates updates, Diary diary) {
    /** There is one more round for each such time that the soak has lasted. */
    private static final Duration ROUND = Duration.ofMinutes(15);

    void run(Duration soaked, Lanes lanes) {
        for (long round = 0; round <= soaked.dividedBy(ROUND); round++) {
            lanes.attempt("a start on a full disk", this::afterAKillOnAFullDisk);
            lanes.attempt("a start on a read-only disk", this::afterAStopOnAReadOnlyDisk);
        }
    }

    /** Whatever fills the disk also takes all that is freed: the room of the cache, and of the kept native code. */
    private void afterAKillOnAFullDisk() throws IOException {
        SmallDisk disk = enclosure.disk();
        Lanes.Task end = () -> {
            panel.kill();
            var delete = new ProcessBuilder("rm", "-rf", "cache", "native");
            Outcome.of(delete.directory(disk.data().toFile())).succeeded();
        };
        restart("is full", end, disk::fill, disk::free);
    }

    private void afterAStopOnAReadOnlyDisk() throws IOException {
        SmallDisk disk = enclosure.disk();
        restart("is read-only", panel::stop, () -> disk.setReadOnly(true), () -> disk.setReadOnly(false));
    }

    private void restart(String trouble, Lanes.Task end, Lanes.Task spoil, Lanes.Task repair) throws IOException {
        diary.note("a start while the data folder " + trouble);
        diary.count("Fault: a start while the data folder " + trouble);
        List<String> versions = updates.runningVersions();
        end.run();
        spoil.run();
        try {
            enclosure.start();
            eventually(() -> {
                spoil.run();
                assertThat(panel.ask("status").out()).containsPattern("storage +data +fault .*" + trouble);
            });
            awaitALiveValue();
            assertThat(updates.runningVersions())
                    .as("the versions after the start")
                    .isEqualTo(versions);
            trail.toggleTwice();
            spoil.run();
            updates.expectARefusal();
        } finally {
            repair.run();
        }
        panel.awaitOk();
        trail.audit();
        updates.expectAGoodOneToBeKept();
    }

    private void awaitALiveValue() {
        long started = System.nanoTime();
        eventually(() -> {
            String reading = Card.of(panel, source.name() + "-lcd").reading();
            assertThat(reading).matches("\\d+\\.\\d");
            assertThat(source.deadFor(Integer.parseInt(reading.replace(".", "")), started))
                    .as("for how long %s had been untrue at the start", reading)
                    .hasValue(0);
        });
    }
}
