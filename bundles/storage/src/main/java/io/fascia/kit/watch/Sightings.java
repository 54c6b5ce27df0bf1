package io.fascia.kit.watch;

import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Since when each watched file has looked as it does now. */
final class Sightings implements Snapshot {
    private static final long SETTLE = Watcher.SETTLE_TIME.toNanos();

    private final Path folder;
    private final Predicate<String> names;
    private final Time time;
    private final Map<Path, Sighting> seen = new HashMap<>();
    private final Set<Path> members = new TreeSet<>();
    private final Set<Path> askedFor = new HashSet<>();
    private Set<Path> listed = Set.of();
    private Optional<String> failure = Optional.empty();
    private boolean firstLook = true;
    private boolean askedInVain;

    private record Sighting(Stamp stamp, long since) {}

    Sightings(Path folder, Predicate<String> names, Time time) {
        this.folder = folder;
        this.names = names;
        this.time = time;
    }

    static List<Path> list(Path folder, Predicate<String> names) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("is not a folder");
        }
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries =
                Files.newDirectoryStream(folder, entry -> names.test(String.valueOf(entry.getFileName())))) {
            entries.forEach(files::add);
        } catch (NoSuchFileException missing) {
            throw new IOException("does not exist", missing);
        } catch (AccessDeniedException refused) {
            throw new IOException("may not be read by user " + System.getProperty("user.name"), refused);
        } catch (DirectoryIteratorException broken) {
            throw new IOException("cannot be read to its end", broken);
        }
        Collections.sort(files);
        return files;
    }

    /** Looks at everything again, and answers whether anything has changed. */
    boolean refresh() {
        Optional<String> earlierFailure = failure;
        Set<Path> earlierListed = listed;
        try {
            listed = Set.copyOf(list(folder, names));
            failure = Optional.empty();
        } catch (IOException unreadable) {
            listed = Set.of();
            failure = Optional.of(String.valueOf(unreadable.getMessage()));
        }
        if (firstLook) {
            listed.forEach(this::meet);
            firstLook = false;
        }
        boolean changed = !listed.equals(earlierListed) || !failure.equals(earlierFailure);
        members.addAll(listed);
        for (Path file : watched()) {
            changed |= observe(file);
        }
        members.removeIf(file -> !listed.contains(file) && isOld(file));
        return changed;
    }

    /** Hands this to the listener, and answers whether all that it asked about had settled. */
    boolean showTo(Consumer<Snapshot> listener) {
        askedFor.clear();
        askedInVain = false;
        listener.accept(this);
        seen.keySet().retainAll(watched());
        return !askedInVain;
    }

    Set<Path> watched() {
        Set<Path> files = new HashSet<>(members);
        files.addAll(askedFor);
        return files;
    }

    @Override
    public List<Path> files() throws IOException {
        if (failure.isPresent()) {
            throw new IOException(failure.get());
        }
        return List.copyOf(members);
    }

    @Override
    public boolean hasSettled(Path file) {
        askedFor.add(file);
        meet(file);
        boolean settled = !observe(file) && isOld(file);
        askedInVain |= !settled;
        return settled;
    }

    /** A file that nobody has watched so far need not wait, if its own times say that it is old enough. */
    private void meet(Path file) {
        seen.computeIfAbsent(file, unused -> {
            Stamp stamp = Stamp.of(file);
            boolean fresh = stamp.changedAfter(time.now().minus(Watcher.SETTLE_TIME));
            return new Sighting(stamp, time.nanos() - (fresh ? 0 : SETTLE));
        });
    }

    private boolean observe(Path file) {
        Stamp stamp = Stamp.of(file);
        Sighting earlier = seen.get(file);
        boolean changed = earlier == null || !earlier.stamp().equals(stamp);
        if (changed) {
            seen.put(file, new Sighting(stamp, time.nanos()));
        }
        return changed;
    }

    private boolean isOld(Path file) {
        return time.nanos() - Objects.requireNonNull(seen.get(file)).since() >= SETTLE;
    }
}
