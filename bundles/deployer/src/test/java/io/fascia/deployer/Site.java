package io.fascia.deployer;

import static org.awaitility.Awaitility.await;

import io.fascia.api.journal.JournalEntry;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.watch.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.cm.impl.Activator;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;

/** A home with a deployer on the real Felix Config Admin. The test says when a pass is made. */
final class Site implements AutoCloseable {
    final List<Kind<?>> kinds = new ArrayList<>(List.of(new BusKind(), new LedKind(), new SignKind(), new ProbeKind()));
    final Set<String> installed = new HashSet<>(Set.of("bus", "led", "sign", "probe"));
    final Set<String> beingWritten = new HashSet<>();
    /** What Config Admin has told its listeners. */
    final List<String> events = new CopyOnWriteArrayList<>();

    final List<JournalEntry> journal = new ArrayList<>();
    final Home home;

    private final Path root;
    private Felix framework;
    private Deployer deployer;

    Site(Path root) throws IOException, BundleException {
        this.root = root;
        home = Home.at(root, false);
        Files.createDirectories(home.config());
        boot();
    }

    Path file(String name) {
        return home.config().resolve(name);
    }

    /** Writes {@code fascia.NAME.cfg}, with no pass. */
    void write(String name, String... lines) throws IOException {
        Files.write(cfg(name), List.of(lines));
    }

    void save(String name, String... lines) throws IOException {
        write(name, lines);
        pass();
    }

    void delete(String name) throws IOException {
        Files.delete(cfg(name));
        pass();
    }

    Path cfg(String name) {
        return file("fascia." + name + ".cfg");
    }

    boolean pass() {
        Snapshot folder = Snapshot.of(home.config(), FileName::counts);
        Snapshot snapshot = new Snapshot() {
            @Override
            public List<Path> files() throws IOException {
                return folder.files();
            }

            @Override
            public boolean hasSettled(Path file) {
                return !beingWritten.contains(file.getFileName().toString());
            }
        };
        return deployer.reconcile(snapshot, kinds);
    }

    /** Starts again with an empty Config Admin, as the runtime does, and makes the first pass. */
    void restart() throws BundleException {
        close();
        events.clear();
        boot();
        pass();
    }

    void replaceDeployer() {
        deployer = new Deployer(home, admin(), installed::contains, MemoryBudget.STANDARD, journal::add);
    }

    Deployer deployer() {
        return deployer;
    }

    BundleContext bundle() {
        return framework.getBundleContext();
    }

    ConfigurationAdmin admin() {
        return bundle().getService(bundle().getServiceReference(ConfigurationAdmin.class));
    }

    /** Each configuration as its component would read it, such as {@code led~a cs=5}. */
    List<String> running() throws IOException, InvalidSyntaxException {
        return Stream.ofNullable(admin().listConfigurations(null))
                .flatMap(Stream::of)
                .map(configuration -> shortPid(configuration.getPid())
                        + draft(configuration).entries().stream()
                                .map(entry -> " " + entry.key() + "=" + entry.value())
                                .collect(Collectors.joining()))
                .sorted()
                .toList();
    }

    Draft draft(Configuration configuration) {
        return new ComponentProperties(FrameworkUtil.asMap(configuration.getProperties())).draft(root);
    }

    List<String> rejections() {
        return deployer.configured().stream()
                .filter(status -> status.state() == State.REJECTED)
                .map(Status::reason)
                .toList();
    }

    List<String> roster() {
        return deployer.configured().stream()
                .map(status -> status.component() + ": " + Types.label(status.state()) + ": " + status.reason())
                .toList();
    }

    @Override
    public void close() throws BundleException {
        framework.stop();
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .until(() -> framework.getState() == Bundle.RESOLVED);
    }

    private void boot() throws BundleException {
        framework = new Felix(Map.of(
                "org.osgi.framework.storage",
                root.resolve("framework").toString(),
                "felix.cm.pm",
                "memory",
                "felix.service.urlhandlers",
                "false",
                "felix.systembundle.activators",
                List.of(new Activator()),
                Home.PROPERTY,
                root.toString()));
        framework.start();
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .until(() -> bundle().getServiceReference(ConfigurationAdmin.class) != null);
        SynchronousConfigurationListener listener =
                event -> events.add((event.getType() == ConfigurationEvent.CM_DELETED ? "deleted " : "updated ")
                        + shortPid(event.getPid()));
        bundle().registerService(SynchronousConfigurationListener.class, listener, null);
        replaceDeployer();
    }

    private static String shortPid(String pid) {
        return pid.substring(Kind.PID_PREFIX.length());
    }
}
