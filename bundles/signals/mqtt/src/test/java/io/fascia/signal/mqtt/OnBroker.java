package io.fascia.signal.mqtt;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.update.Updates;
import io.fascia.fleet.FleetComponent;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.Report;
import io.fascia.mqtt.fleet.FleetSupport;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The start of most tests here: a panel called plant/press on a broker in memory, in stepped time. */
abstract class OnBroker {
    static final String BASICS = "url = mqtt://broker\ntopic = plant/press\n";
    static final Duration RECONNECTION = Duration.ofSeconds(10);

    final MemoryBroker broker = new MemoryBroker();
    final Directory<AlarmMonitor> monitors = new Directory<>("monitor");
    Optional<Updates> updater = Optional.empty();
    Executor updating = Runnable::run;
    Optional<FleetSupport> fleet = Optional.of(newFleetBundle());

    @TempDir
    Path folder;

    Rig rig;
    Panel panel;
    Rig.Started mqtt;

    @BeforeEach
    final void boot() {
        rig = new Rig(folder);
        panel = new Panel(rig::statuses, () -> List.of(new Report.BundleRow("io.fascia.api", "1.2.3", "active")));
    }

    @AfterEach
    final void shutDown() {
        rig.close();
    }

    final void start(String settings) {
        var neighbours = new Neighbours(panel, monitors, () -> fleet, broker, Runnable::run);
        mqtt = rig.start(
                new MqttKind(), "plant", BASICS + settings, surroundings -> new Bridge(surroundings, neighbours));
    }

    final void subscribe(String list) {
        rig.save("topics.csv", list);
        start("subscriptions = topics.csv");
    }

    final Reading oil() {
        return rig.service(Signal.class, "oil").read();
    }

    final void restart(String settings) {
        shutDown();
        boot();
        start(settings);
    }

    final FleetSupport newFleetBundle() {
        return new FleetComponent(() -> updater, work -> updating.execute(work));
    }

    final void outage() {
        broker.die();
        rig.settle();
        broker.up = true;
        rig.advance(RECONNECTION);
    }
}
