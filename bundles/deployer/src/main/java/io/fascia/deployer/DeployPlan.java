package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.deployer.CheckedFile.Validity;
import io.fascia.deployer.ClaimTable.Clash;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** What is to become of each component, given the checked files and what ran before. It touches nothing. */
final class DeployPlan {
    private static final String BUS_FILE = BusKind.PID + ".cfg";

    private final SortedMap<ComponentId, CheckedFile> checkedFiles;
    private final Map<ComponentId, SettingsText> lastGood;
    private final Map<ComponentId, ResourceUse> held;
    private final Map<ComponentId, String> deferred;

    /**
     * One component's fate.
     *
     * @param source the settings to run; if empty, the component is left as it is, running or not
     * @param status what the roster says of it
     */
    record Step(Optional<SettingsText> source, Status status) {
        ComponentId id() {
            return status.component();
        }

        boolean isAccepted() {
            return source.isPresent() && status.state() != State.REJECTED;
        }
    }

    /**
     * Takes the facts.
     *
     * @param held what the last good settings use, as far as that is known
     * @param deferred the components whose files cannot be checked yet, each with the reason
     */
    DeployPlan(
            SortedMap<ComponentId, CheckedFile> checkedFiles,
            Map<ComponentId, SettingsText> lastGood,
            Map<ComponentId, ResourceUse> held,
            Map<ComponentId, String> deferred) {
        this.checkedFiles = checkedFiles;
        this.lastGood = lastGood;
        this.held = held;
        this.deferred = deferred;
    }

    /** The bus comes first, since it gives the others' pins their meaning. */
    List<Step> steps(Path folder, MemoryBudget budget) {
        Optional<SettingsText> bus = Optional.ofNullable(checkedFiles.get(BusKind.ID))
                .flatMap(checkedFile -> step(BusKind.ID, checkedFile).source());
        boolean busInDoubt = bus.isEmpty()
                && checkedFiles.keySet().stream().anyMatch(id -> id.kind().equals(BusKind.ID.kind()));
        Map<ComponentId, ResourceUse> wanted = new HashMap<>();
        checkedFiles.forEach((id, checkedFile) -> {
            if (checkedFile.validity() == Validity.VALID && !deferred.containsKey(id) && !(busInDoubt && isWired(id))) {
                wanted.put(id, checkedFile.resourceUse().orElseThrow());
            }
        });
        Map<ComponentId, List<Clash>> refused = ClaimResolver.decide(wanted, held, new ClaimTable(bus, folder, budget));
        // A clash of its heartbeat pin can leave the bus without settings, too.
        boolean noBus = busInDoubt || (refused.containsKey(BusKind.ID) && !lastGood.containsKey(BusKind.ID));
        List<Step> steps = new ArrayList<>();
        checkedFiles.forEach((id, checkedFile) -> {
            List<Problem> clashes = refused.getOrDefault(id, List.of()).stream()
                    .map(clash -> new Problem(checkedFile.place(clash.key()), describe(id, clash, wanted, refused)))
                    .toList();
            Step step = step(id, checkedFile.and(clashes));
            steps.add(id.equals(BusKind.ID) ? 0 : steps.size(), noBus && isWired(id) ? holdBack(step) : step);
        });
        return steps;
    }

    private Step step(ComponentId id, CheckedFile checkedFile) {
        String reason = deferred.get(id);
        if (reason != null) {
            return new Step(Optional.empty(), new Status(id, State.WAITING, reason));
        }
        if (checkedFile.validity() == Validity.VALID) {
            return new Step(checkedFile.source(), new Status(id, State.WAITING, "its bundle has not started it yet"));
        }
        // Settings that are refused as they stand in the file are no better for having been good once.
        Optional<SettingsText> fallback = Optional.ofNullable(lastGood.get(id))
                .filter(source -> held.containsKey(id))
                .filter(source ->
                        !Objects.requireNonNull(checkedFiles.get(id)).source().equals(Optional.of(source)));
        String problems = new RejectedException(checkedFile.problems()).getMessage();
        String outcome = fallback.isPresent() ? " (the last good settings are in force)" : "";
        return new Step(fallback, new Status(id, State.REJECTED, problems + outcome));
    }

    private static Step holdBack(Step step) {
        Status waiting = new Status(step.id(), State.WAITING, "its pins wait for a good " + BUS_FILE);
        return new Step(Optional.empty(), step.isAccepted() ? waiting : step.status());
    }

    private boolean isWired(ComponentId id) {
        return Stream.concat(
                        Objects.requireNonNull(checkedFiles.get(id)).resourceUse().stream(),
                        Stream.ofNullable(held.get(id)))
                .anyMatch(resourceUse -> resourceUse.wiring().isPresent());
    }

    /** The holder's file may not show the claim, which would puzzle whoever looks for it there. */
    private static String describe(
            ComponentId id, Clash clash, Map<ComponentId, ResourceUse> wanted, Map<ComponentId, List<Clash>> refused) {
        ComponentId holder = clash.holder();
        boolean asInItsFile = holder.equals(id) || (wanted.containsKey(holder) && !refused.containsKey(holder));
        return clash.message() + (asInItsFile ? "" : " (" + holder + " has it from its last good settings)");
    }
}
