package io.fascia.tests.soak;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.Rebuild;
import io.fascia.tests.Installation;
import io.fascia.tests.Jars;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Good and broken versions of drivers, applications and sources. They come whatever else is wrong with the panel. */
final class Updates {
    /** What a jar with a defect throws, and nothing else does. */
    static final String PLANTED = ArrayStoreException.class.getSimpleName();

    /** What {@link Watch} calls the times without room. */
    static final String DISK = "disk";

    private static final String MONITOR = "app.monitor";
    private static final String SENSORS = "signal.sensors";
    private static final List<String> BUNDLES = List.of(
            "driver.ht1632c",
            "driver.gn1621",
            "driver.dm632c",
            "driver.g1632",
            "driver.el5625",
            "app.clock",
            "app.thermometer",
            MONITOR,
            SENSORS,
            "signal.modbus",
            "signal.mqtt");

    /** The bundles that a pulse passes through. */
    static final List<String> OF_PULSES = List.of(SENSORS, MONITOR);

    private final Installation panel;
    private final PanelFiles files;
    private final Path jar;
    private final Watch watch;
    private final Diary diary;
    private final Map<String, Path> defective = new HashMap<>();
    private int serial;

    private interface Damage {
        void apply(Path jar, Rebuild build) throws IOException;
    }

    Updates(Installation panel, PanelFiles files, Path folder, Watch watch, Diary diary) throws IOException {
        this.panel = panel;
        this.files = files;
        this.jar = folder.resolve("update.jar");
        this.watch = watch;
        this.diary = diary;
        plantDefect("driver.g1632", "G1632Driver", "void configure(", "Outcome drive(");
        plantDefect("driver.dm632c", "Dm632cDriver", "Outcome drive(");
        plantDefect(MONITOR, "Monitor", "Outcome step(");
    }

    /** Five versions of each bundle are kept, so until there are five the disk's use is meant to grow. */
    void fillTheStore() throws IOException {
        for (int round = 0; round < 5; round++) {
            for (String bundle : BUNDLES) {
                good(bundle);
            }
        }
    }

    Map<String, Lanes.Move> all() {
        return Map.of(
                "three good updates",
                random -> {
                    for (int turn = 0; turn < 3; turn++) {
                        good(Faults.pick(random, BUNDLES));
                    }
                },
                "a driver is updated while its chip is unplugged",
                random -> whileUnplugged(),
                "a driver is updated while its file is rejected",
                random -> whileRejected(),
                "an update lacks a class",
                random -> broken(
                        random,
                        (file, build) -> build.without(entry -> entry.endsWith("Component.class"))
                                .writeTo(file)),
                "an update lacks a package",
                random -> broken(
                        random,
                        (file, build) -> build.header("Import-Package", "io.fascia.absent")
                                .writeTo(file)),
                "an update is cut short",
                random -> broken(random, (file, build) -> {
                    byte[] whole = Files.readAllBytes(build.writeTo(file));
                    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
                }));
    }

    /** Replaces what a pulse passes through, and tries a defective monitor. */
    void swapUnderThePulses() throws IOException {
        good(SENSORS);
        defectiveThenGood(MONITOR);
    }

    List<String> runningVersions() {
        return BUNDLES.stream()
                .map(bundle -> bundle + " " + Jars.running(panel, bundle))
                .toList();
    }

    /** For a disk that takes nothing. */
    void expectARefusal() throws IOException {
        next(MONITOR).writeTo(jar);
        assertThat(offer(MONITOR).err()).contains("refused");
    }

    void expectAGoodOneToBeKept() throws IOException {
        good(MONITOR);
    }

    private void whileUnplugged() throws IOException {
        watch.excusing("gamma", () -> {
            eventually(() -> {
                // Another lane may plug it in again.
                panel.ask("simulate", "unplug", "gamma").succeeded();
                assertThat(panel.ask("status").out()).containsPattern("g1632 +gamma +fault");
            });
            try {
                defectiveThenGood("driver.g1632");
            } finally {
                panel.ask("simulate", "plug", "gamma").succeeded();
            }
        });
    }

    private void whileRejected() throws IOException {
        files.save(PanelFiles.LAMPS, "brightness = dim");
        try {
            eventually(() -> assertThat(panel.ask("status").out()).containsPattern("dm632c +lamps +rejected"));
            defectiveThenGood("driver.dm632c");
        } finally {
            files.save(PanelFiles.LAMPS, "");
        }
    }

    private synchronized void defectiveThenGood(String bundle) throws IOException {
        Rebuild.of(defective.get(bundle)).version(nextVersion()).writeTo(jar);
        bad(bundle);
        good(bundle);
    }

    /** Only a full disk is a reason not to keep it. */
    private synchronized void good(String bundle) throws IOException {
        next(bundle).writeTo(jar);
        long began = System.nanoTime();
        Outcome outcome = offer(bundle);
        boolean hadRoom = watch.lastDisturbed(DISK, System.nanoTime()) < began;
        diary.count("Good updates " + (hadRoom ? "with room: " : "on a full disk: ")
                + (outcome.status() == 0 ? "kept" : "not kept"));
        if (hadRoom) {
            outcome.succeeded();
        }
    }

    private synchronized void broken(Random random, Damage damage) throws IOException {
        String bundle = Faults.pick(random, BUNDLES);
        damage.apply(jar, next(bundle));
        bad(bundle);
    }

    private void bad(String bundle) throws IOException {
        Outcome outcome = offer(bundle);
        diary.count("Bad updates: "
                + (outcome.status() == 0 ? "kept" : outcome.err().contains("rolled back") ? "rolled back" : "refused"));
        assertThat(outcome.status())
                .as("the status for a broken %s: %s", bundle, outcome)
                .isOne();
    }

    private void plantDefect(String bundle, String type, String... methods) throws IOException {
        Rebuild build = next(bundle);
        for (String method : methods) {
            build.insert(Jars.source(bundle, type), method, "if (true) throw new " + PLANTED + "();");
        }
        defective.put(bundle, build.writeTo(jar.resolveSibling("defective " + bundle + ".jar")));
    }

    private Rebuild next(String bundle) throws IOException {
        return Jars.version(bundle, nextVersion());
    }

    private String nextVersion() {
        return "9.0." + ++serial;
    }

    /** The answer must fit the version that runs afterwards. */
    private Outcome offer(String bundle) throws IOException {
        String before = Jars.running(panel, bundle);
        Outcome[] outcome = new Outcome[1];
        watch.excusing(bundle, () -> outcome[0] = panel.ask("update", jar.toString()));
        diary.note((outcome[0].out() + outcome[0].err()).strip());
        assertThat(Jars.running(panel, bundle))
                .as("the version after %s", outcome[0])
                .isEqualTo(outcome[0].status() == 0 ? "9.0." + serial : before);
        return outcome[0];
    }
}
