package io.fascia.updater;

import io.fascia.kit.settings.Wording;
import io.fascia.kit.store.DurableFiles;
import io.fascia.kit.store.StoredFile;
import io.fascia.updater.ledger.LedgerStore;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Asks the next start to leave out some held changes. They were followed by a fault, and that start shows whether the
 * old versions have it too.
 */
record ComparisonNote(String fault, List<String> bundles) {
    static Optional<ComparisonNote> read(LedgerStore store) {
        try {
            return file(store)
                    .read()
                    .map(text -> text.lines().toList())
                    .filter(lines -> lines.size() > 1)
                    .map(lines -> new ComparisonNote(lines.get(0), lines.subList(1, lines.size())));
        } catch (IOException damaged) {
            // The changes then simply have their probation again.
            return Optional.empty();
        }
    }

    static void delete(LedgerStore store) throws IOException {
        DurableFiles.delete(file(store).path());
    }

    void write(LedgerStore store) throws IOException {
        file(store).write(Wording.printable(fault) + "\n" + String.join("\n", bundles) + "\n");
    }

    private static StoredFile file(LedgerStore store) {
        return new StoredFile(store.folder().resolve("comparison"), "update-comparison", 1);
    }
}
