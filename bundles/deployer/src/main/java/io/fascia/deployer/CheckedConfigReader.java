package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.kit.offline.ConfigReader;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.settings.DemoFiles;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.watch.Snapshot;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;

/** Gives a folder's components to those who run them with no framework, if {@code fascia check} would pass it. */
public final class CheckedConfigReader implements ConfigReader {
    @Override
    public List<ConfiguredComponent<?>> read(Path folder) throws RejectedException {
        // The files of a kind that does not load are reported.
        List<Kind<?>> kinds = CheckTool.kinds(new PrintWriter(Writer.nullWriter()));
        MemoryBudget budget = MemoryBudget.ofOptions(Objects.toString(System.getenv("FASCIA_JAVA_OPTS"), ""));
        SortedMap<ComponentId, CheckedFile> files;
        try {
            files = new FolderReader(new SettingsChecker(folder), kinds, budget)
                    .inspect(Snapshot.of(folder, FileName::counts), Map.of());
        } catch (IOException unreadable) {
            throw new RejectedException(
                    List.of(new Problem(new Place(folder.toString(), 0, ""), String.valueOf(unreadable.getMessage()))));
        }
        var crossCheck = new FolderCrossCheck(files, kinds);
        List<Problem> errors = CheckTool.errors(folder, files, budget, crossCheck);
        crossCheck.run(errors, new ArrayList<>());
        if (!errors.isEmpty()) {
            throw new RejectedException(
                    errors.stream().distinct().sorted(CheckedFile.BY_PLACE).toList());
        }
        Map<String, Kind<?>> kindsByName = new HashMap<>();
        kinds.forEach(kind -> kindsByName.put(kind.name(), kind));
        List<ConfiguredComponent<?>> components = new ArrayList<>();
        for (Map.Entry<ComponentId, CheckedFile> file : files.entrySet()) {
            Kind<?> kind = Objects.requireNonNull(kindsByName.get(file.getKey().kind()));
            components.add(
                    component(kind, file.getKey(), file.getValue().source().orElseThrow(), folder));
        }
        return components;
    }

    private static <S> ConfiguredComponent<S> component(Kind<S> kind, ComponentId id, SettingsText text, Path folder)
            throws RejectedException {
        Map<String, Object> properties = new HashMap<>(text.properties(folder));
        properties.put("service.pid", kind.isSingle() ? kind.pid() : kind.pid() + "~" + id.name());
        Draft draft = text.draft(folder);
        return new ConfiguredComponent<>(kind, id, kind.check(draft), properties, DemoFiles.isDemo(draft));
    }
}
