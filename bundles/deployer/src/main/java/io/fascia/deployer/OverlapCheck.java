package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.deployer.ClaimTable.Clash;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.settings.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Finds every pin, address and name that two files claim, and the files past the memory budget, right or wrong. */
final class OverlapCheck {
    private OverlapCheck() {}

    static List<Problem> find(Path folder, SortedMap<ComponentId, CheckedFile> checkedFiles, MemoryBudget budget) {
        Optional<SettingsText> bus =
                Optional.ofNullable(checkedFiles.get(BusKind.ID)).flatMap(CheckedFile::source);
        var common = new ClaimTable(bus, folder, budget);
        // A component that clashes takes nothing in the common table, so its other claims are kept apart.
        List<ClaimTable> apart = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Map.Entry<ComponentId, CheckedFile> entry : validFirst(checkedFiles)) {
            ComponentId id = entry.getKey();
            CheckedFile checkedFile = entry.getValue();
            ResourceUse resourceUse = checkedFile.resourceUse().orElseThrow();
            List<Clash> clashes = new ArrayList<>(common.enter(id, resourceUse));
            boolean refused = !clashes.isEmpty();
            for (ClaimTable other : apart) {
                List<Clash> further = other.keep(id, resourceUse).stream()
                        .filter(clash ->
                                clashes.stream().noneMatch(known -> known.key().equals(clash.key())))
                        .toList();
                clashes.addAll(further);
                other.leave(id);
            }
            if (refused) {
                var own = new ClaimTable(bus, folder, budget);
                own.keep(id, resourceUse);
                apart.add(own);
            }
            clashes.forEach(clash -> problems.add(new Problem(checkedFile.place(clash.key()), clash.message())));
        }
        return problems;
    }

    /** Of two files that clash, the one that is wrong anyway is the likelier culprit. */
    private static List<Map.Entry<ComponentId, CheckedFile>> validFirst(
            SortedMap<ComponentId, CheckedFile> checkedFiles) {
        return checkedFiles.entrySet().stream()
                .filter(entry -> entry.getValue().resourceUse().isPresent())
                .sorted(Comparator.comparing(entry -> entry.getValue().validity()))
                .toList();
    }
}
