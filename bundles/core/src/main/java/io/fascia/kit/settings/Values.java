package io.fascia.kit.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values of one draft, as {@link Kind#read} sees them. It gathers problems, so that one run reports them all. */
public final class Values {
    private static final int SHORTEST_STEM = 3;

    private final Draft draft;
    private final Map<String, Draft.Entry> entries = new HashMap<>();
    private final Set<String> misspelt = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    private Values(Draft draft) {
        this.draft = draft;
    }

    static <S> Findings<S> inspect(Kind<S> kind, Draft draft) {
        var values = new Values(draft);
        values.index(kind);
        kind.keys().forEach(values::parse);
        values.parse(DemoFiles.KEY);
        Optional<S> settings = values.readAs(kind);
        values.problems.sort(Comparator.comparing(
                        (Problem problem) -> !problem.place().file().equals(draft.file()))
                .thenComparing(problem -> problem.place().file())
                .thenComparing(problem -> problem.place().line()));
        return new Findings<>(settings, values.problems, values.warnings);
    }

    /** The key's value or default. If it has neither, reading ends here, with the problem already noted. */
    public <T> T get(Key<T> key) {
        return parse(key)
                .or(() -> key.defaultText().flatMap(unused -> key.whenAbsent()))
                .orElseThrow(Abandoned::new);
    }

    /** Whether the user wrote the key, rightly or not. */
    public boolean has(Key<?> key) {
        return entries.containsKey(key.name());
    }

    /** The comment that ends the key's line, from the # on; empty if there is none. */
    public String commentAfter(Key<?> key) {
        Draft.Entry entry = entries.get(key.name());
        return entry == null ? "" : entry.comment();
    }

    /** The value of an optional key that the other settings make necessary. */
    public <T> T require(Key<Optional<T>> key, String remedy) {
        return get(key).orElseThrow(() -> abandon(key, "is missing; " + remedy));
    }

    /** Notes a problem and reads on. Only a key's first problem is kept. */
    public void reject(Key<?> key, String message) {
        Place place = place(key);
        if (!misspelt.contains(key.name())
                && problems.stream().noneMatch(known -> known.place().equals(place))) {
            problems.add(new Problem(place, message));
        }
    }

    /** Notes something that is allowed but probably not meant. */
    public void warn(Key<?> key, String message) {
        warn(new Problem(place(key), message));
    }

    /** Notes a doubt about any place, such as a list's row. */
    public void warn(Problem doubt) {
        warnings.add(doubt);
    }

    /** Notes a problem after which reading cannot go on; throw the result. */
    public RuntimeException abandon(Key<?> key, String message) {
        reject(key, message);
        return new Abandoned();
    }

    public Place place(Key<?> key) {
        Draft.Entry entry = entries.get(key.name());
        return new Place(draft.file(), entry == null ? draft.firstLine() : entry.line(), key.name());
    }

    /** Anchors a relative path at the configuration folder. */
    public Path resolve(Path path) {
        return draft.folder().resolve(path);
    }

    /**
     * Reads a file that the key names. Its content counts as part of the settings: the deployer watches it, and keeps
     * its last good version.
     */
    public <T> T attachment(Key<?> key, Path path, Reader<T> reader) {
        try {
            return reader.read(new TextFile(path.toString(), draft.attachments().read(resolve(path))));
        } catch (IOException unreadable) {
            throw abandon(key, resolve(path) + " " + unreadable.getMessage());
        } catch (RejectedException wrong) {
            problems.addAll(wrong.problems());
            throw new Abandoned();
        }
    }

    private <S> Optional<S> readAs(Kind<S> kind) {
        try {
            return Optional.of(kind.read(this));
        } catch (Abandoned stopped) {
            return Optional.empty();
        } catch (RuntimeException failure) {
            // A kind that reads on after a rejection may trip over the rejected value; the problem is what matters.
            if (problems.isEmpty()) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private void index(Kind<?> kind) {
        List<String> known = kind.keys().stream().map(Key::name).toList();
        for (Draft.Entry entry : draft.entries()) {
            String name = entry.key().toLowerCase(Locale.ROOT);
            var place = new Place(draft.file(), entry.line(), entry.key());
            Draft.Entry earlier = entries.putIfAbsent(name, entry);
            if (!known.contains(name) && !name.equals(DemoFiles.KEY.name())) {
                Optional<String> meant = Wording.nearest(name, known).or(() -> overlapping(name, known));
                String remedy = meant.map(key -> "did you mean " + key + "?").orElse("use " + Wording.oneOfAll(known));
                problems.add(new Problem(place, "is not a key of " + kind.name() + "; " + remedy));
                meant.ifPresent(misspelt::add);
            } else if (earlier != null) {
                String where = earlier.line() > 0 ? " on line " + earlier.line() : "";
                problems.add(new Problem(place, "is already set" + where + "; keep one of the two"));
            }
        }
        // A misspelt key is one mistake; saying that the right one is missing would report it twice.
        misspelt.removeAll(entries.keySet());
    }

    /** The one key that this shortens, as "bright" does, or adds a word to, as "cs_pin" does. */
    private static Optional<String> overlapping(String name, List<String> known) {
        List<String> words = List.of(name.split("[._-]", -1));
        List<String> matches = known.stream()
                .filter(key -> words.contains(key) || hasStem(key, name) || hasStem(name, key))
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    private static boolean hasStem(String word, String stem) {
        return stem.length() >= SHORTEST_STEM && word.contains(stem);
    }

    private <T> Optional<T> parse(Key<T> key) {
        Draft.Entry entry = entries.get(key.name());
        if (entry == null) {
            if (key.isRequired()) {
                reject(key, "is missing; add it, with " + key.type().expected());
            }
            return key.whenAbsent();
        }
        try {
            if (entry.value().isBlank()) {
                throw new InvalidValueException(
                        "has no value; give " + key.type().expected());
            }
            return Optional.of(key.type().parse(entry.value().strip()));
        } catch (InvalidValueException wrong) {
            reject(key, String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
    }

    /** Makes sense of an attached file. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(TextFile file) throws RejectedException;
    }

    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }
}
