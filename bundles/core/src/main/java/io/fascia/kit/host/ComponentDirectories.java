package io.fascia.kit.host;

import io.fascia.api.Named;
import java.util.ArrayList;
import java.util.List;

/** The directories of one running component. They wake it until it stops. */
final class ComponentDirectories {
    private final ServiceIndex index;
    private final Runnable wake;
    private final List<Directory<?>> directories = new ArrayList<>();
    private boolean closed;

    ComponentDirectories(ServiceIndex index, Runnable wake) {
        this.index = index;
        this.wake = wake;
    }

    synchronized <T extends Named> Directory<T> open(Class<T> type, String noun) {
        if (closed) {
            return index.directory(type, noun);
        }
        var directory = new Directory<>(index, type, noun);
        directory.onChange(wake);
        directories.add(directory);
        return directory;
    }

    synchronized void forgetWatchedNames() {
        directories.forEach(Directory::forgetWatchedNames);
    }

    synchronized void close() {
        closed = true;
        directories.forEach(Directory::stopWatching);
    }
}
