package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets each file of a folder check itself against what the others declare. */
final class FolderCrossCheck implements CrossCheck {
    private final Map<String, List<Object>> facts = new TreeMap<>();
    private final List<Part<?>> parts = new ArrayList<>();
    private final Set<String> kindsWithWrongFiles = new HashSet<>();
    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    FolderCrossCheck(SortedMap<ComponentId, CheckedFile> files, List<Kind<?>> kinds) {
        Map<String, Kind<?>> kindsByName = new HashMap<>();
        kinds.forEach(kind -> kindsByName.put(kind.name(), kind));
        files.forEach((id, file) -> {
            file.resourceUse()
                    .flatMap(unused -> Part.of(
                            Objects.requireNonNull(kindsByName.get(id.kind())),
                            id,
                            file.draft().orElseThrow()))
                    .ifPresent(parts::add);
            if (file.validity() != CheckedFile.Validity.VALID) {
                kindsWithWrongFiles.add(id.kind());
            }
        });
        parts.forEach(part -> part.declarations().forEach(this::add));
    }

    /** One file's settings, as far as they can be read. They are read anew, so that a running panel keeps no copy. */
    private record Part<S>(Kind<S> kind, ComponentId id, S settings) {
        static <S> Optional<Part<?>> of(Kind<S> kind, ComponentId id, Draft draft) {
            return kind.inspect(draft).settings().map(settings -> new Part<>(kind, id, settings));
        }

        List<Declaration> declarations() {
            return Stream.concat(
                            kind.declarations(id, settings).stream(),
                            kind.wiring(id, settings).map(wiring -> new Declaration(id.toString(), wiring)).stream())
                    .toList();
        }

        void check(CrossCheck panel) {
            kind.crossCheck(id, settings, panel);
        }
    }

    /** Adds what it finds to the two lists. Its errors replace others at the same place, which know less. */
    void run(List<Problem> allErrors, List<Problem> allWarnings) {
        parts.forEach(part -> part.check(this));
        Set<Place> places = errors.stream().map(Problem::place).collect(Collectors.toSet());
        allErrors.removeIf(error -> places.contains(error.place()));
        allErrors.addAll(errors);
        allWarnings.addAll(warnings);
    }

    private void add(Declaration declaration) {
        facts.computeIfAbsent(declaration.name(), unused -> new ArrayList<>()).add(declaration.fact());
    }

    @Override
    public <F> List<F> all(String name, Class<F> type) {
        return facts.getOrDefault(name, List.of()).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public List<String> names(Class<?> type) {
        return facts.keySet().stream()
                .filter(name -> find(name, type).isPresent())
                .toList();
    }

    @Override
    public boolean hasWrongFile(String kind) {
        return kindsWithWrongFiles.contains(kind);
    }

    @Override
    public void error(Problem problem) {
        errors.add(problem);
    }

    @Override
    public void warn(Problem doubt) {
        warnings.add(doubt);
    }
}
