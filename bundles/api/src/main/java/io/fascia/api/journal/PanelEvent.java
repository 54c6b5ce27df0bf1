package io.fascia.api.journal;

import java.time.Instant;

/**
 * An entry, as the journal has kept it.
 *
 * @param id counts up from 1, across restarts, and apart from the ids of each monitor's events
 */
public record PanelEvent(long id, Instant time, JournalEntry entry) {}
