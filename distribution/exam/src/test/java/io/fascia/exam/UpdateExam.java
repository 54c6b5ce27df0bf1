package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.After;
import org.junit.Before;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.cm.ConfigurationAdmin;

/** The demo panel, standing still, with an alarm lit. No test may blank a chip, disturb an alarm or leave an update. */
public abstract class UpdateExam extends PanelExam {
    static final String NEXT = "9.0.0";
    static final String BRIEF = "50ms";
    static final List<String> DRIVERS_AND_APPLICATIONS = List.of(
            "driver.ht1632c",
            "driver.gn1621",
            "driver.dm632c",
            "driver.g1632",
            "driver.el5625",
            "app.clock",
            "app.thermometer",
            "app.monitor");

    private static Optional<Path> jars = Optional.empty();

    private final Set<String> disturbed = ConcurrentHashMap.newKeySet();
    private final SynchronousBundleListener listener =
            event -> disturbed.add(event.getBundle().getSymbolicName());
    private final Set<Object> sights = ConcurrentHashMap.newKeySet();
    private final AtomicLong samples = new AtomicLong();
    private final ScheduledExecutorService eye = Executors.newSingleThreadScheduledExecutor();

    private Future<?> sampling = CompletableFuture.completedFuture("not begun");
    private List<Long> blankingsAtFirst = List.of();

    @Override
    @Configuration
    public Option[] options() throws IOException {
        jars = Optional.of(jars.isPresent() ? jars.get() : RebuiltJars.build());
        return CoreOptions.options(
                CoreOptions.composite(super.options()),
                CoreOptions.frameworkProperty("fascia.jars").value(jars.get().toString()));
    }

    @Before
    public void lightThePanel() throws IOException {
        Path demo = Path.of(System.getProperty("fascia.project"), "config");
        for (String file : List.of(
                "gamma-el5625.csv",
                "gamma-g1632.csv",
                "fascia.el5625-tft.cfg",
                "fascia.g1632-gamma.cfg",
                "fascia.dm632c-lamps.cfg",
                "fascia.gn1621-lcd.cfg",
                "fascia.ht1632c-front.cfg")) {
            save(file, Files.readString(demo.resolve(file)));
        }
        save("celsius", "61.5");
        save("alarms.csv", "name,signal,when,limit,lamp", "hot,oil,above,60,3");
        save("fascia.sensor-oil.cfg", "file = celsius", "unit = C", "poll = 100ms");
        save("fascia.clock-year.cfg", "display = front", "format = yyyy");
        save("fascia.thermometer-oil.cfg", "display = lcd", "signal = oil");
        save("fascia.monitor-panel.cfg", "alarms = alarms.csv", "lamps = lamps");
        saveSettings("15s", BRIEF);
        awaitWholePanel();
        eventually(() -> {
            service(AlarmMonitor.class).acknowledgeAll("test");
            assertThat(alarm().active() && alarm().acknowledged()).isTrue();
            assertThat(picture(new ComponentId("dm632c", "lamps"), LampPicture.class)
                            .isLit(3))
                    .isTrue();
            assertThat(picture(new ComponentId("ht1632c", "front"), MatrixPicture.class)
                            .pixels()
                            .toString())
                    .contains("R");
            assertThat(picture(new ComponentId("gn1621", "lcd"), SegmentPicture.class)
                            .rows()
                            .get(0))
                    .anyMatch(SegmentPicture.Digit::point);
        });
        blankingsAtFirst = blankings();
        sampling = eye.scheduleWithFixedDelay(this::sample, 0, 5, TimeUnit.MILLISECONDS);
        awaitSample();
        framework.addBundleListener(listener);
    }

    @After
    public void nothingBlinkedAndNoUpdateIsLeft() throws InterruptedException {
        lookAway();
        framework.removeBundleListener(listener);
        assertThat(eye.awaitTermination(DEADLINE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        assertThat(sights).as("pictures seen").hasSize(1);
        assertThat(blankings()).as("blankings of each chip").isNotEmpty().isEqualTo(blankingsAtFirst);
        assertThat(alarm().active() && alarm().acknowledged()).isTrue();
        assertThat(updates().bundles()).filteredOn(BundleVersions::canRollBack).isEmpty();
    }

    /** For a test that changes the picture on purpose. Blankings still count. */
    protected final void lookAway() {
        if (!eye.isShutdown()) {
            awaitSample();
            eye.shutdown();
        }
    }

    /** The bundles that anything has happened to since the last call. */
    protected final Set<String> disturbed() {
        Set<String> names = Set.copyOf(disturbed);
        disturbed.clear();
        return names;
    }

    protected final void awaitWholePanel() {
        awaitOk(
                "ht1632c front",
                "gn1621 lcd",
                "dm632c lamps",
                "g1632 gamma",
                "el5625 tft",
                "sensor oil",
                "clock year",
                "thermometer oil",
                "monitor panel",
                "updates");
    }

    /** Saves the settings for updates, and waits until they are in force. */
    protected final void saveSettings(String timeout, String steady) throws IOException {
        save("fascia.updates.cfg", "timeout = " + timeout, "steady = " + steady);
        String filter = "(&(service.pid=fascia.updates)(timeout=" + timeout + ")(steady=" + steady + "))";
        eventually(() -> assertThat(service(ConfigurationAdmin.class).listConfigurations(filter))
                .hasSize(1));
    }

    protected final Updates updates() {
        return service(Updates.class);
    }

    protected final Path jar(String name) {
        return Path.of(framework.getProperty("fascia.jars"), name + ".jar");
    }

    protected final Change update(String jar, Updates.Option... options) throws IOException {
        try (InputStream in = Files.newInputStream(jar(jar))) {
            return updates().update(in, "test", options);
        }
    }

    protected final String version(String bundle) {
        return bundle("io.fascia." + bundle).getVersion().toString();
    }

    private Alarm alarm() {
        return service(AlarmMonitor.class).alarms().stream()
                .filter(alarm -> alarm.name().equals("hot"))
                .findFirst()
                .orElseThrow();
    }

    private void sample() {
        sights.add(simulation().wirings().stream()
                .map(wiring -> List.of(wiring.owner(), simulation().picture(wiring.owner())))
                .toList());
        samples.incrementAndGet();
    }

    /** A sampler that has died would see no blink. */
    private void awaitSample() {
        long seen = samples.get();
        eventually(() -> assertThat(sampling.isDone() || samples.get() > seen).isTrue());
        assertThat(sampling).as("the sampler").isNotDone();
    }

    private List<Long> blankings() {
        return simulation().wirings().stream()
                .map(wiring -> (long) simulation().blankings(wiring.owner()))
                .toList();
    }
}
