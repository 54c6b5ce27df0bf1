package io.fascia.deployer;

import io.fascia.deployer.CheckedFile.Validity;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Findings;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Has kinds check settings. It remembers valid ones, so that one saved file does not wait for every long list. */
final class SettingsChecker {
    private final Path folder;
    private final Map<String, CachedResult> cache = new HashMap<>();

    private record CachedResult(Kind<?> kind, List<Draft.Entry> entries, CheckedFile checkedFile) {}

    SettingsChecker(Path folder) {
        this.folder = folder;
    }

    /** Checks a file's entries, with the attachments as they are on the disk now, and tells which those are. */
    CheckedFile check(Kind<?> kind, String file, List<Draft.Entry> entries, Consumer<Path> onAttachment) {
        CachedResult cached = cache.remove(file);
        boolean applies = cached != null
                && cached.kind().equals(kind)
                && cached.entries().equals(entries)
                && hasSameAttachments(cached.checkedFile().source().orElseThrow(), onAttachment);
        CheckedFile checkedFile =
                applies ? Objects.requireNonNull(cached).checkedFile() : checkAfresh(kind, file, entries, onAttachment);
        if (checkedFile.validity() == Validity.VALID) {
            cache.put(file, new CachedResult(kind, entries, checkedFile));
        }
        return checkedFile;
    }

    /** Checks settings that were kept. */
    CheckedFile check(Kind<?> kind, SettingsText source) {
        return checkedFile(kind, source.draft(folder), draft -> source);
    }

    void forget(String file) {
        cache.remove(file);
    }

    /** Forgets the rest, since a kind that has gone would keep its bundle's classes in memory. */
    void retain(Set<String> files, Collection<Kind<?>> kinds) {
        cache.keySet().retainAll(files);
        cache.values().removeIf(cached -> !kinds.contains(cached.kind()));
    }

    private boolean hasSameAttachments(SettingsText source, Consumer<Path> onAttachment) {
        return source.attachments().entrySet().stream().allMatch(attachment -> {
            Path path = folder.resolve(attachment.getKey());
            onAttachment.accept(path);
            try {
                return TextFiles.readAttachment(path).equals(attachment.getValue());
            } catch (IOException unreadable) {
                return false;
            }
        });
    }

    private CheckedFile checkAfresh(Kind<?> kind, String file, List<Draft.Entry> entries, Consumer<Path> onAttachment) {
        Map<Path, String> attachments = new HashMap<>();
        var draft = new Draft(file, 1, entries, folder, path -> {
            onAttachment.accept(path);
            if (!attachments.containsKey(path)) {
                attachments.put(path, TextFiles.readAttachment(path));
            }
            return Objects.requireNonNull(attachments.get(path));
        });
        CheckedFile checkedFile = checkedFile(kind, draft, checked -> SettingsText.of(checked, attachments));
        // The draft is kept for its line numbers, and must not keep the lists of a wrong file in memory.
        attachments.clear();
        return checkedFile;
    }

    private static <S> CheckedFile checkedFile(Kind<S> kind, Draft draft, Function<Draft, SettingsText> toSource) {
        List<Problem> problems = List.of();
        try {
            Findings<S> findings = kind.inspect(draft);
            problems = findings.problems();
            Optional<SettingsText> source = problems.isEmpty() ? Optional.of(toSource.apply(draft)) : Optional.empty();
            long characters = source.map(SettingsText::characters).orElse(0L);
            return new CheckedFile(
                    draft.file(),
                    problems.isEmpty() ? Validity.VALID : Validity.INVALID,
                    Optional.of(draft),
                    source,
                    findings.settings()
                            .map(settings -> ResourceUse.of(kind, FileName.idOf(draft.file()), settings, characters)),
                    problems,
                    findings.warnings());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError defect) {
            var broken = new Problem(new Place(draft.file(), 1, ""), describe(defect));
            return CheckedFile.unread(draft.file(), Validity.INVALID, problems.isEmpty() ? List.of(broken) : problems);
        }
    }

    /** The failure's own message is left out, because it may quote a password. */
    private static String describe(Throwable defect) {
        String where = Stream.of(defect.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        return "cannot be checked, because its bundle has a defect ("
                + defect.getClass().getSimpleName() + where + "); report this to the bundle's maker";
    }
}
