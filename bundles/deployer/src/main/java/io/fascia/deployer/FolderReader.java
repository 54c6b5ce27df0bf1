package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.deployer.CheckedFile.Validity;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.TextFiles;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.watch.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads a configuration folder and checks each file by itself, for the running deployer and the check alike. */
final class FolderReader {
    static final int LARGEST_FILE = 64 * 1024;
    static final int MOST_FILES = 2000;

    private final SettingsChecker checker;
    private final MemoryBudget budget;
    private final Map<String, Kind<?>> kinds = new TreeMap<>();

    /** Of two kinds with one name, the later counts. */
    FolderReader(SettingsChecker checker, List<Kind<?>> kinds, MemoryBudget budget) {
        this.budget = budget;
        this.checker = checker;
        kinds.forEach(kind -> this.kinds.put(kind.name(), kind));
    }

    /**
     * Gives a checked file for every component that the folder asks for. Once the new and changed files alone
     * are past the budget, no more of them are kept, since that could itself use up the heap.
     *
     * @throws IOException with a message for the user, to follow the folder's name
     */
    SortedMap<ComponentId, CheckedFile> inspect(Snapshot snapshot, Map<ComponentId, SettingsText> lastGood)
            throws IOException {
        List<Path> files = snapshot.files();
        if (files.size() > MOST_FILES) {
            throw new IOException("holds " + files.size() + " .cfg files; the limit is " + MOST_FILES);
        }
        SortedMap<ComponentId, CheckedFile> checkedFiles = new TreeMap<>();
        long changed = 0;
        for (Path path : files) {
            String file = String.valueOf(path.getFileName());
            ComponentId id = FileName.idOf(file);
            boolean full = changed > budget.bytes();
            CheckedFile checkedFile =
                    full && !lastGood.containsKey(id) ? pastBudget(file) : inspect(path, file, snapshot);
            boolean unchanged = checkedFile
                    .source()
                    .filter(text -> text.equals(lastGood.get(id)))
                    .isPresent();
            long memory = unchanged
                    ? 0
                    : checkedFile.resourceUse().map(ResourceUse::memory).orElse(0L);
            // A file that is too large by itself is rejected alone.
            changed += Math.min(memory, budget.bytes() / 2);
            checkedFiles.merge(id, full && memory > 0 ? pastBudget(file) : checkedFile, FolderReader::twoForOne);
        }
        checker.retain(
                checkedFiles.values().stream().map(CheckedFile::file).collect(Collectors.toSet()), kinds.values());
        return checkedFiles;
    }

    /** What the last good settings use; empty if their kind is away or no longer takes them. */
    Optional<ResourceUse> resourceUse(SettingsText source) {
        return Optional.ofNullable(kinds.get(source.name().kind()))
                .map(kind -> checker.check(kind, source))
                .filter(checkedFile -> checkedFile.validity() == Validity.VALID)
                .flatMap(CheckedFile::resourceUse);
    }

    private CheckedFile inspect(Path path, String file, Snapshot snapshot) {
        List<Path> read = new ArrayList<>(List.of(path));
        CheckedFile checkedFile = read(path, file, read::add);
        long unsettled = read.stream().filter(one -> !snapshot.hasSettled(one)).count();
        return unsettled == 0 ? checkedFile : CheckedFile.unread(file, Validity.UNSETTLED, List.of());
    }

    private CheckedFile read(Path path, String file, Consumer<Path> onAttachment) {
        Optional<FileName> name = FileName.parse(file);
        if (name.isEmpty()) {
            return wrong(file, "is not a component's file name; " + FileName.ADVICE);
        }
        Kind<?> kind = kinds.get(name.get().kind());
        if (kind == null) {
            return CheckedFile.unread(file, Validity.UNKNOWN_KIND, about(file, unknownKind(name.get())));
        }
        CfgText text;
        try {
            text = CfgText.parse(file, TextFiles.read(path, LARGEST_FILE));
        } catch (IOException unreadable) {
            return wrong(file, String.valueOf(unreadable.getMessage()));
        }
        if (text.entries().isEmpty()) {
            return text.problems().isEmpty()
                    ? wrong(file, "is empty of settings; add lines of the form KEY = VALUE, or delete the file")
                    : CheckedFile.unread(file, Validity.INVALID, text.problems());
        }
        return checker.check(kind, file, text.entries(), onAttachment)
                .despite(text.problems())
                .and(misnamed(file, name.get(), kind));
    }

    private CheckedFile pastBudget(String file) {
        checker.forget(file);
        return wrong(file, "is not read, since the files before it need too much memory; " + budget.remedy());
    }

    private String unknownKind(FileName name) {
        return Wording.quote(name.kind()) + " is not a kind of component; "
                + (kinds.isEmpty() ? "install the bundle that brings it" : Wording.remedy(name.kind(), kinds.keySet()));
    }

    private static List<Problem> misnamed(String file, FileName name, Kind<?> kind) {
        if (kind.isSingle() == name.name().isEmpty()) {
            return List.of();
        }
        return about(
                file,
                kind.isSingle()
                        ? "has a name, but there is only one " + kind.name() + "; rename it to " + kind.pid() + ".cfg"
                        : "gives its " + kind.name() + " no name; rename it to " + kind.pid() + "-NAME.cfg");
    }

    private static CheckedFile twoForOne(CheckedFile first, CheckedFile second) {
        if (first.validity() == Validity.UNSETTLED || second.validity() == Validity.UNSETTLED) {
            return CheckedFile.unread(first.file(), Validity.UNSETTLED, List.of());
        }
        return first.and(second.problems())
                .and(about(second.file(), "makes the same component as " + first.file() + "; keep one of the two"));
    }

    private static CheckedFile wrong(String file, String message) {
        return CheckedFile.unread(file, Validity.INVALID, about(file, message));
    }

    private static List<Problem> about(String file, String message) {
        return List.of(new Problem(new Place(file, 1, ""), message));
    }
}
