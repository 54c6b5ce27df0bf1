package io.fascia.updater;

import io.fascia.kit.host.Home;
import io.fascia.kit.watch.Snapshot;
import io.fascia.updater.jar.Pi4jJars;
import io.fascia.updater.jar.ShippedPackages;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * Tells the launcher which jars replace shipped ones. The launcher runs the shipped copy of this class, so no update can
 * break the way back from it.
 *
 * <p>The arguments are {@code start} or {@code look}, the home, the shipped jars in use, {@code --}, and the other
 * shipped jars. Each line of the answer has, between tabs: {@code accepted} or {@code trial}, the symbolic name, the
 * shipped jar's file name if there is one, and the update's path from the home if there is one.
 */
public final class StartTool implements ToolProvider {
    public StartTool() {}

    private record Shipped(Path file, String version, boolean inUse) {}

    @Override
    public String name() {
        return "fascia-updates";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Path folder = Path.of(arguments[1]);
        try {
            answer(arguments[0].equals("start"), folder, read(List.of(arguments).subList(2, arguments.length)), out);
            return 0;
        } catch (IOException failure) {
            err.println(failure.getMessage());
            return 1;
        }
    }

    private static void answer(boolean starting, Path folder, Map<String, Shipped> shipped, PrintWriter out)
            throws IOException {
        Home home = Home.at(folder, false);
        LedgerStore store = starting ? LedgerStore.open(home.data()) : LedgerStore.read(home.data());
        Map<String, String> versions = new HashMap<>();
        shipped.forEach((name, jar) -> versions.put(name, jar.version()));
        Set<String> idle = shipped.entrySet().stream()
                .filter(entry -> !entry.getValue().inUse())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        var packages = new ShippedPackages(
                shipped.values().stream().map(Shipped::file).sorted().toList());
        var planner = new StartUpPlanner(
                versions,
                idle,
                store.jarFolder(),
                deployFiles(home),
                (name, update) ->
                        Optional.ofNullable(shipped.get(name)).flatMap(jar -> packages.misfit(jar.file(), update)));
        if (starting) {
            begin(store, planner);
        }
        UpdateLedger ledger = starting ? store.ledger() : store.edited(planner::dropUnfit);

        Set<String> names = new TreeSet<>(ledger.updated());
        ledger.trials().forEach(trial -> names.add(trial.bundle()));
        names.removeAll(idle);
        for (String name : names) {
            VersionStack stack = ledger.trial(name).map(PendingChange::target).orElse(ledger.accepted(name));
            out.println(String.join(
                    "\t",
                    ledger.trial(name).isPresent() ? "trial" : "accepted",
                    name,
                    Optional.ofNullable(shipped.get(name))
                            .map(jar -> String.valueOf(jar.file().getFileName()))
                            .orElse(""),
                    stack.top()
                            .map(jar -> folder.relativize(
                                            toRun(store.jarFolder().path(jar.digest()), starting))
                                    .toString())
                            .orElse("")));
        }
    }

    /** A plugin whose copy cannot be made stays a plain jar, in which the bus finds no provider; the rest starts. */
    private static Path toRun(Path jar, boolean starting) {
        try {
            return starting ? Pi4jJars.installable(jar) : jar;
        } catch (IOException unwritable) {
            System.getLogger("fascia")
                    .log(System.Logger.Level.ERROR, jar + " cannot be made a bundle: " + unwritable.getMessage());
            return jar;
        }
    }

    /** A trial that cannot be written down is not begun, or a jar that crashes would be tried at every start. */
    private static void begin(LedgerStore store, StartUpPlanner planner) {
        var entries = new AtomicInteger();
        store.onChange(change -> UpdateJournal.leaveForLater(entries.incrementAndGet()));
        new EarlyDeaths(store, EarlyDeaths.thisBoot()).countAtStart();
        try {
            store.commit(ComparisonNote.read(store).isPresent() ? planner::dropUnfit : planner::begin);
        } catch (IOException unwritable) {
            store.note(planner::dropUnfit);
        }
    }

    private static Optional<DeployFiles> deployFiles(Home home) {
        try {
            return Optional.of(DeployFiles.of(Snapshot.of(home.deploy(), DeployFiles::counts)));
        } catch (IOException reportedByTheUpdater) {
            return Optional.empty();
        }
    }

    private static Map<String, Shipped> read(List<String> jars) throws IOException {
        Map<String, Shipped> shipped = new HashMap<>();
        int inUse = jars.indexOf("--");
        for (int index = 0; index < jars.size(); index++) {
            if (index != inUse) {
                Path file = Path.of(jars.get(index));
                try (var jar = new JarFile(file.toFile(), false)) {
                    Attributes headers = jar.getManifest().getMainAttributes();
                    String version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString();
                    shipped.putIfAbsent(
                            headers.getValue(Constants.BUNDLE_SYMBOLICNAME)
                                    .split(";", -1)[0]
                                    .strip(),
                            new Shipped(file, version, index < inUse));
                }
            }
        }
        return shipped;
    }
}
