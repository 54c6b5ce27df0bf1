package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.watch.Snapshot;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.spi.ToolProvider;

/** {@code fascia check}: finds all that is wrong with a configuration folder, without hardware or a framework. */
public final class CheckTool implements ToolProvider {
    private static final int WRONG_USAGE = 2;

    public CheckTool() {}

    @Override
    public String name() {
        return "fascia-check";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            if (arguments.length > 1 || (arguments.length == 1 && arguments[0].startsWith("-"))) {
                err.println("Usage: fascia check [CONFIG_FOLDER]");
                return WRONG_USAGE;
            }
            Path folder = Path.of(arguments.length == 0 ? "config" : arguments[0]);
            return check(folder.toAbsolutePath(), kinds(err), out) ? 0 : 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static boolean check(Path folder, List<Kind<?>> kinds, PrintWriter out) {
        SortedMap<ComponentId, CheckedFile> checkedFiles;
        MemoryBudget budget = MemoryBudget.ofOptions(Objects.toString(System.getenv("FASCIA_JAVA_OPTS"), ""));
        List<Problem> warnings = new ArrayList<>();
        try {
            checkedFiles = new FolderReader(new SettingsChecker(folder), kinds, budget)
                    .inspect(Snapshot.of(folder, FileName::counts), Map.of());
            for (Path path : Snapshot.of(folder, name -> true).files()) {
                String file = String.valueOf(path.getFileName());
                FileName.doubt(file).ifPresent(doubt -> warnings.add(new Problem(new Place(file, 1, ""), doubt)));
            }
        } catch (IOException unreadable) {
            out.println(new Problem(new Place(folder.toString(), 0, ""), String.valueOf(unreadable.getMessage())));
            return false;
        }
        checkedFiles.values().forEach(checkedFile -> warnings.addAll(checkedFile.warnings()));
        var crossCheck = new FolderCrossCheck(checkedFiles, kinds);
        List<Problem> found = errors(folder, checkedFiles, budget, crossCheck);
        crossCheck.run(found, warnings);
        List<Problem> errors =
                found.stream().distinct().sorted(CheckedFile.BY_PLACE).toList();
        errors.forEach(out::println);
        warnings.forEach(warning -> out.println(new Problem(warning.place(), "warning: " + warning.message())));
        out.println(Wording.printable(
                folder + ": " + count(checkedFiles.size(), "component") + ", " + count(errors.size(), "error")
                        + (warnings.isEmpty() ? "" : ", " + count(warnings.size(), "warning"))));
        return errors.isEmpty();
    }

    static List<Problem> errors(
            Path folder, SortedMap<ComponentId, CheckedFile> checkedFiles, MemoryBudget budget, CrossCheck panel) {
        var nameCheck = new NameCheck(checkedFiles, new RejectedLists(folder, checkedFiles.values()), panel);
        List<Problem> errors = new ArrayList<>(OverlapCheck.find(folder, checkedFiles, budget));
        for (CheckedFile checkedFile : checkedFiles.values()) {
            errors.addAll(checkedFile.problems());
            checkedFile.resourceUse().map(nameCheck::problems).ifPresent(errors::addAll);
        }
        return errors;
    }

    /** A bundle whose kind does not load costs only its own files their check. */
    static List<Kind<?>> kinds(PrintWriter err) {
        List<Kind<?>> kinds = new ArrayList<>();
        Iterator<?> providers =
                ServiceLoader.load(Kind.class, CheckTool.class.getClassLoader()).iterator();
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!providers.hasNext()) {
                    return kinds;
                }
                kinds.add((Kind<?>) providers.next());
            } catch (ServiceConfigurationError | LinkageError broken) {
                // The loader does not promise to get past a failure.
                if (!failures.add(broken.toString())) {
                    return kinds;
                }
                err.println("A bundle's kind of component does not load: " + broken);
            }
        }
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
