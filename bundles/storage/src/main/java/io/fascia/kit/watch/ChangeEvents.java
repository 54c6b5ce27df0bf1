package io.fascia.kit.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operating system's word that a file may have changed. It only saves waiting for the next poll. */
final class ChangeEvents implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final WatchService service;
    private final Predicate<String> names;
    private final Runnable listener;
    private Set<WatchKey> keys = Set.of();
    private volatile Set<Path> followedNames = Set.of();

    private ChangeEvents(WatchService service, Predicate<String> names, Runnable listener) {
        this.service = service;
        this.names = names;
        this.listener = listener;
    }

    /** Empty if the system has no events to give. */
    static Optional<ChangeEvents> open(Path folder, Predicate<String> names, Runnable listener) {
        try {
            var events = new ChangeEvents(folder.getFileSystem().newWatchService(), names, listener);
            var thread = new Thread(events::relay, "fascia watch " + folder.getFileName());
            thread.setDaemon(true);
            thread.start();
            return Optional.of(events);
        } catch (IOException | UnsupportedOperationException unavailable) {
            LOG.log(Level.INFO, folder + " gives no change events, so it is only polled: " + unavailable);
            return Optional.empty();
        }
    }

    /** Follows the folder, the files and what any of them link to, in place of those followed so far. */
    void follow(Path folder, Set<Path> files) {
        List<Path> paths = Stream.concat(Stream.of(folder), files.stream())
                .flatMap(path -> Stream.concat(Stream.of(path), target(path)))
                .filter(path -> path.getNameCount() > 0)
                .toList();
        followedNames = paths.stream().map(Path::getFileName).collect(Collectors.toSet());
        Set<WatchKey> wanted = Stream.concat(
                        Stream.of(folder),
                        paths.stream().map(path -> path.toAbsolutePath().getParent()))
                .distinct()
                .flatMap(this::register)
                .collect(Collectors.toSet());
        keys.stream().filter(key -> !wanted.contains(key)).forEach(WatchKey::cancel);
        keys = wanted;
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "Change events could not be turned off", failure);
        }
    }

    private static Stream<Path> target(Path path) {
        try {
            return Stream.of(path.toRealPath());
        } catch (IOException absent) {
            return Stream.empty();
        }
    }

    private Stream<WatchKey> register(Path folder) {
        try {
            return Stream.of(folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
        } catch (IOException leftToThePoll) {
            return Stream.empty();
        }
    }

    private void relay() {
        try {
            while (true) {
                WatchKey key = service.take();
                boolean relevant = key.pollEvents().stream().anyMatch(this::isRelevant);
                key.reset();
                if (relevant) {
                    listener.run();
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            // This is how the thread is told to end.
        }
    }

    /** An event without a name says that events were lost. */
    private boolean isRelevant(WatchEvent<?> event) {
        return !(event.context() instanceof Path name) || followedNames.contains(name) || names.test(name.toString());
    }
}
