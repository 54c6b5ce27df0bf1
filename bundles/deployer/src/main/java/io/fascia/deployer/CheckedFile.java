package io.fascia.deployer;

import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a component's file is worth, taken by itself.
 *
 * @param draft empty if the file could not be read
 * @param source present exactly if the settings are fit to run
 * @param resourceUse of a wrong file too, if enough of it could be read
 */
record CheckedFile(
        String file,
        Validity validity,
        Optional<Draft> draft,
        Optional<SettingsText> source,
        Optional<ResourceUse> resourceUse,
        List<Problem> problems,
        List<Problem> warnings) {

    static final Comparator<Problem> BY_PLACE = Comparator.comparing(
            Problem::place, Comparator.comparing(Place::file).thenComparing(Place::line));

    /** The last two say nothing yet about the file's content. */
    enum Validity {
        VALID,
        INVALID,
        UNKNOWN_KIND,
        UNSETTLED
    }

    static CheckedFile unread(String file, Validity validity, List<Problem> problems) {
        return new CheckedFile(
                file, validity, Optional.empty(), Optional.empty(), Optional.empty(), problems, List.of());
    }

    /** The same, but wrong on further counts. */
    CheckedFile and(List<Problem> more) {
        List<Problem> all =
                Stream.concat(more.stream(), problems.stream()).sorted(BY_PLACE).toList();
        return more.isEmpty()
                ? this
                : new CheckedFile(file, Validity.INVALID, draft, Optional.empty(), resourceUse, all, warnings);
    }

    /** Adds the problems of lines that could not be read, whose keys are then not also reported as missing. */
    CheckedFile despite(List<Problem> unreadLines) {
        List<Problem> own = problems.stream()
                .filter(problem -> unreadLines.stream().noneMatch(line -> isSameKey(line.place(), problem.place())))
                .toList();
        return new CheckedFile(file, validity, draft, source, resourceUse, own, warnings).and(unreadLines);
    }

    /** Where the key stands, or the top of the file if it is not written. */
    Place place(String key) {
        int line = draft.stream()
                .flatMap(known -> known.entries().stream())
                .filter(entry -> entry.key().equalsIgnoreCase(key))
                .mapToInt(Draft.Entry::line)
                .findFirst()
                .orElse(1);
        return new Place(file, line, key);
    }

    private static boolean isSameKey(Place one, Place other) {
        return one.file().equals(other.file()) && one.key().equalsIgnoreCase(other.key());
    }
}
