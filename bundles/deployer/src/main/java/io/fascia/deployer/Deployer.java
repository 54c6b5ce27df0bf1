package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import io.fascia.api.journal.Journal;
import io.fascia.api.status.Roster;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.deployer.CheckedFile.Validity;
import io.fascia.deployer.DeployPlan.Step;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.watch.Snapshot;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Brings Config Admin in line with the configuration folder. Each pass starts from the whole folder, not from what
 * changed, so no order of edits and no lost event can leave the two apart.
 */
final class Deployer implements Roster {
    /** How long after start-up new settings wait for the kinds of installed bundles, whose pins they may clash with. */
    static final Duration START_UP = Duration.ofSeconds(5);

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final ComponentId FOLDER = new ComponentId("config", "config");

    private final Path folder;
    private final SettingsChecker checker;
    private final DeployedConfigurations configurations;
    private final LastGoodSettings lastGood;
    private final Predicate<String> isInstalled;
    private final MemoryBudget budget;
    private final SettingsJournal journal;
    private final Map<ComponentId, ResourceUse> held = new HashMap<>();
    private volatile List<Status> roster = List.of();
    private volatile List<ComponentId> essential = List.of();
    private volatile boolean starting = true;

    /** The files that a new home starts with are no change. */
    private boolean firstStart;

    /** The predicate says whether an installed bundle brings a kind of this name, running or not. */
    Deployer(Home home, ConfigurationAdmin admin, Predicate<String> isInstalled, MemoryBudget budget, Journal journal) {
        this.folder = home.config();
        this.checker = new SettingsChecker(folder);
        this.configurations = new DeployedConfigurations(admin, folder);
        this.lastGood = new LastGoodSettings(home.panelData().resolve("last-good"));
        this.isInstalled = isInstalled;
        this.budget = budget;
        this.journal = new SettingsJournal(journal);
        this.firstStart = lastGood.all().isEmpty();
    }

    @Override
    public List<Status> configured() {
        return roster;
    }

    @Override
    public List<ComponentId> essential() {
        return essential;
    }

    LastGoodSettings lastGood() {
        return lastGood;
    }

    /** From the next pass on, a kind that is still missing holds up only its own components. */
    void endStartUp() {
        starting = false;
    }

    /** Answers false if the pass should be repeated even though nothing changes. Kinds may come and go meanwhile. */
    boolean reconcile(Snapshot snapshot, List<Kind<?>> kinds) {
        List<Kind<?>> asked = List.copyOf(kinds);
        var reader = new FolderReader(checker, asked, budget);
        try {
            SortedMap<ComponentId, CheckedFile> checkedFiles = reader.inspect(snapshot, lastGood.all());
            if (!kinds.containsAll(asked)) {
                // A kind whose bundle has just been replaced cannot load its classes, and finds good files wrong.
                return reconcile(snapshot, kinds);
            }
            Optional<SettingsText> earlierBus =
                    Optional.ofNullable(lastGood.all().get(BusKind.ID));
            lastGood.retain(checkedFiles.keySet()).forEach(journal::removed);
            recallResourceUse(reader, checkedFiles);
            List<Step> steps =
                    new DeployPlan(checkedFiles, lastGood.all(), held, deferrals(checkedFiles)).steps(folder, budget);
            // Deletions come first, to free the pins of a device whose file was renamed.
            configurations.retain(survivors(checkedFiles, steps, earlierBus));
            apply(checkedFiles, steps);
            return lastGood.save();
        } catch (IOException failure) {
            // A folder that is being replaced, or whose mount is gone, is no order to turn the panel off.
            String reason = folder + " " + failure.getMessage() + "; what runs is left as it is";
            publish(Stream.concat(
                            roster.stream().filter(status -> !status.component().equals(FOLDER)),
                            Stream.of(new Status(FOLDER, State.REJECTED, Wording.printable(reason))))
                    .toList());
            return false;
        }
    }

    /** This is remembered while a kind is away, so that a driver's pins are not given away during its update. */
    private void recallResourceUse(FolderReader reader, Map<ComponentId, CheckedFile> checkedFiles) {
        held.keySet().retainAll(checkedFiles.keySet());
        lastGood.all().forEach((id, source) -> {
            CheckedFile checkedFile = Objects.requireNonNull(checkedFiles.get(id));
            (checkedFile.source().equals(Optional.of(source)) ? checkedFile.resourceUse() : reader.resourceUse(source))
                    .ifPresent(resourceUse -> held.put(id, resourceUse));
        });
    }

    private Map<ComponentId, String> deferrals(Map<ComponentId, CheckedFile> checkedFiles) {
        Map<ComponentId, String> deferred = new HashMap<>();
        boolean kindsToCome = false;
        for (Map.Entry<ComponentId, CheckedFile> entry : checkedFiles.entrySet()) {
            ComponentId id = entry.getKey();
            Validity validity = entry.getValue().validity();
            if (validity == Validity.UNSETTLED) {
                deferred.put(id, "its file, or one that it names, is still being written");
            } else if (validity == Validity.UNKNOWN_KIND && isInstalled.test(id.kind())) {
                deferred.put(id, "the bundle for " + id.kind() + " is not running; start it");
                kindsToCome = true;
            } else if (validity == Validity.UNKNOWN_KIND && lastGood.all().containsKey(id)) {
                deferred.put(id, "the bundle for " + id.kind() + " is gone; install it again");
            }
        }
        if (!kindsToCome) {
            endStartUp();
        }
        if (starting) {
            checkedFiles.forEach((id, checkedFile) -> checkedFile
                    .source()
                    .filter(source -> !id.equals(BusKind.ID)
                            && !source.equals(lastGood.all().get(id)))
                    .ifPresent(changed -> deferred.put(id, "other bundles are still starting")));
        }
        return deferred;
    }

    /** A device that is rewired along with the bus starts afresh, or it would first take its old pins on the new chip. */
    private Set<ComponentId> survivors(
            Map<ComponentId, CheckedFile> checkedFiles, List<Step> steps, Optional<SettingsText> earlierBus) {
        Set<ComponentId> survivors = new HashSet<>(checkedFiles.keySet());
        Optional<SettingsText> bus = steps.stream()
                .filter(step -> step.id().equals(BusKind.ID))
                .findFirst()
                .flatMap(Step::source);
        if (!bus.equals(earlierBus)) {
            steps.stream()
                    .filter(Step::isAccepted)
                    .map(Step::id)
                    .filter(id -> !id.equals(BusKind.ID) && isRewired(id, Objects.requireNonNull(checkedFiles.get(id))))
                    .forEach(survivors::remove);
        }
        return survivors;
    }

    private boolean isRewired(ComponentId id, CheckedFile checkedFile) {
        Optional<Wiring> earlier = Optional.ofNullable(held.get(id)).flatMap(ResourceUse::wiring);
        return earlier.isPresent() && !earlier.equals(checkedFile.resourceUse().flatMap(ResourceUse::wiring));
    }

    private void apply(Map<ComponentId, CheckedFile> checkedFiles, List<Step> steps) throws IOException {
        for (Step step : steps) {
            if (step.source().isPresent()) {
                configurations.put(step.source().get());
            }
            if (step.isAccepted()) {
                accept(step.id(), Objects.requireNonNull(checkedFiles.get(step.id())));
            }
        }
        firstStart &= starting;
        essential = steps.stream().filter(this::isEssential).map(Step::id).toList();
        publish(steps.stream().map(Step::status).toList());
    }

    /** A component whose bundle has been missing since the start cannot say what it is, and may be a monitor. */
    private boolean isEssential(Step step) {
        ResourceUse use = held.get(step.id());
        boolean shouldRun = lastGood.all().containsKey(step.id())
                && (step.source().isPresent() || step.status().state() != State.REJECTED);
        return shouldRun && (use == null || use.offers().stream().anyMatch(Offer::isEssential));
    }

    private void accept(ComponentId id, CheckedFile checkedFile) {
        held.put(id, checkedFile.resourceUse().orElseThrow());
        SettingsText text = checkedFile.source().orElseThrow();
        SettingsText before = lastGood.all().get(id);
        if (lastGood.put(id, text)) {
            if (before != null) {
                journal.changed(before, text);
            } else if (!firstStart) {
                journal.added(text);
            }
            LOG.log(Level.INFO, id + ": took the settings in " + checkedFile.file());
            checkedFile.warnings().forEach(warning -> LOG.log(Level.WARNING, warning.toString()));
        }
    }

    private void publish(List<Status> statuses) {
        Set<Status> earlier = Set.copyOf(roster);
        roster = statuses;
        statuses.stream()
                .filter(status -> status.state() == State.REJECTED && !earlier.contains(status))
                .forEach(status -> LOG.log(Level.WARNING, status.component() + ": rejected: " + status.reason()));
    }
}
