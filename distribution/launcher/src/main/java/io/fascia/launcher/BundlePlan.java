package io.fascia.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The bundles to run: the shipped ones, with the updates that the shipped updater says are to take their place.
 *
 * @param onTrial whether some of the updates have yet to pass their probation
 */
record BundlePlan(List<Entry> entries, boolean onTrial) {
    private static final String ADDED = "fascia:update/";
    private static final String ROOT = "root";
    private static final int LEVEL_OF_DRIVERS = 80;

    /**
     * One bundle.
     *
     * @param location names the shipped jar even under an update, so that the updater can go back to it
     */
    record Entry(String location, Path jar, boolean updated, int startLevel, boolean started) {}

    /** Drops the updates that must not run, and begins the probation of those that were held. */
    static BundlePlan start(Folders folders, boolean simulated) throws IOException {
        String otherBus = simulated ? "fascia-bus" : "fascia-simulator";
        List<ShippedBundle> all = ShippedBundle.readAll(folders);
        List<ShippedBundle> used = all.stream()
                .filter(bundle -> !bundle.feature().equals(otherBus))
                .toList();
        return of(folders, used, ask(folders, "start", used, all));
    }

    /** With the accepted updates only. It writes nothing. */
    static BundlePlan look(Folders folders) throws IOException {
        List<ShippedBundle> all = ShippedBundle.readAll(folders);
        try {
            return of(folders, all, ask(folders, "look", all, all));
        } catch (IOException unreadable) {
            System.err.println("fascia: warning: updates are left out: " + unreadable.getMessage());
            return of(folders, all, List.of());
        }
    }

    /** As {@link #look}, but root runs no jar that another user could have put there. */
    static BundlePlan forCaller(Folders folders) throws IOException {
        Path updates = folders.data().resolve("updates");
        if (!System.getProperty("user.name").equals(ROOT) || !Files.exists(updates)) {
            return look(folders);
        }
        String owner = Files.getOwner(folders.data()).getName();
        BundlePlan updated = look(folders);
        if (owner.equals(ROOT) || updated.entries.stream().noneMatch(Entry::updated)) {
            return updated;
        }
        System.err.println("fascia: warning: updates are left out for root; to use them, run this as " + owner);
        return of(folders, ShippedBundle.readAll(folders), List.of());
    }

    List<Path> jars() {
        return entries.stream().map(Entry::jar).toList();
    }

    private static List<String> ask(Folders folders, String mode, List<ShippedBundle> used, List<ShippedBundle> all)
            throws IOException {
        if (!Files.exists(folders.data().resolve("updates"))) {
            return List.of();
        }
        List<String> arguments = new ArrayList<>(List.of(mode, folders.home().toString()));
        used.forEach(bundle -> arguments.add(bundle.jar().toString()));
        arguments.add("--");
        all.stream()
                .filter(bundle -> !used.contains(bundle))
                .forEach(bundle -> arguments.add(bundle.jar().toString()));
        return OfflineTool.shipped(folders).ask("fascia-updates", arguments);
    }

    private static BundlePlan of(Folders folders, List<ShippedBundle> shipped, List<String> answer) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (ShippedBundle bundle : shipped) {
            // By reference, the jar is read where it lies and not copied to the cache.
            entries.putIfAbsent(
                    String.valueOf(bundle.jar().getFileName()),
                    new Entry(
                            "reference:" + bundle.jar().toUri(),
                            bundle.jar(),
                            false,
                            bundle.startLevel(),
                            bundle.started()));
        }
        List<Update> updates = answer.stream().map(Update::parse).toList();
        for (Update update : updates) {
            if (!update.jar().isEmpty()) {
                Path jar = folders.home().resolve(update.jar());
                entries.merge(
                        update.shipped().isEmpty() ? ADDED + update.name() : update.shipped(),
                        new Entry(ADDED + update.name(), jar, true, LEVEL_OF_DRIVERS, true),
                        (old, unused) -> new Entry(old.location(), jar, true, old.startLevel(), old.started()));
            }
        }
        return new BundlePlan(List.copyOf(entries.values()), updates.stream().anyMatch(Update::onTrial));
    }

    private record Update(boolean onTrial, String name, String shipped, String jar) {
        static Update parse(String line) {
            String[] fields = line.split("\t", -1);
            return new Update(fields[0].equals("trial"), fields[1], fields[2], fields[3]);
        }
    }
}
