package io.fascia.deployer;

import io.fascia.api.signal.Signal;
import io.fascia.deployer.CheckedFile.Validity;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.TextFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The lists that wrong files name. A list is rejected whole, so one wrong cell hides all of its signals, and each use
 * of them would be reported as a further mistake.
 */
final class RejectedLists {
    private static final Pattern LIST_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt)");
    private static final Pattern CELL_BORDER = Pattern.compile("[,;\"\\t\\r\\n]+");

    private final Map<Path, Set<String>> cellsByList = new HashMap<>();
    private boolean anyUnreadable;

    RejectedLists(Path folder, Collection<CheckedFile> files) {
        files.stream()
                .filter(file -> file.validity() != Validity.VALID)
                .flatMap(file -> file.draft().stream())
                .flatMap(draft -> draft.entries().stream())
                .map(Draft.Entry::value)
                .filter(LIST_NAME.asMatchPredicate())
                .distinct()
                .forEach(list -> read(folder, list));
    }

    /** The list in which the need itself stands does not count, since that always holds the name. */
    boolean mayDefine(Need need) {
        return need.capability().equals(Signal.class)
                && (anyUnreadable
                        || cellsByList.entrySet().stream()
                                .anyMatch(list -> list.getValue().contains(need.name())
                                        && !list.getKey().endsWith(need.place().file())));
    }

    private void read(Path folder, String list) {
        try {
            Path path = folder.resolve(list);
            cellsByList.put(
                    path,
                    CELL_BORDER
                            .splitAsStream(TextFiles.readAttachment(path))
                            .map(String::strip)
                            .collect(Collectors.toSet()));
        } catch (IOException | InvalidPathException unreadable) {
            anyUnreadable = true;
        }
    }
}
