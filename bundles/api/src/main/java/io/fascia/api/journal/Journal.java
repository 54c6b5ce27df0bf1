package io.fascia.api.journal;

import org.osgi.annotation.versioning.ProviderType;

/** Takes events for the panel's journal, from any bundle. The service is there for as long as the core bundle is. */
@ProviderType
public interface Journal {
    /** Notes the time and returns. It never blocks or fails, even if the disk is full or the journal's bundle is away. */
    void record(JournalEntry entry);
}
