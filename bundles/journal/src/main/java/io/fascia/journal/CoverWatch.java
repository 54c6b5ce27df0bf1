package io.fascia.journal;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Layered;
import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Records when an operator's content covers a device and when it goes, by whichever way it came or went. */
final class CoverWatch {
    private final Journal journal;
    private final Supplier<List<Layered>> devices;
    private final Set<ComponentId> covered = new HashSet<>();

    CoverWatch(Journal journal, Supplier<List<Layered>> devices) {
        this.journal = journal;
        this.devices = devices;
    }

    /** Takes the covers that are there as known: a predecessor has recorded them. */
    void adopt() {
        devices.get().stream().filter(Layered::isCovered).map(Layered::id).forEach(covered::add);
    }

    /** A device whose driver is away keeps its layers, so it is left as it was last seen. */
    void look() {
        for (Layered device : devices.get()) {
            boolean isCovered = device.isCovered();
            if (isCovered && covered.add(device.id())) {
                journal.record(JournalEntry.of(JournalEntry.COVERED, device.id().toString())
                        .because("an operator's text, pixels, levels or test cover the applications"));
            } else if (!isCovered && covered.remove(device.id())) {
                journal.record(
                        JournalEntry.of(JournalEntry.UNCOVERED, device.id().toString()));
            }
        }
    }
}
