package io.fascia.recorder.database;

import java.time.Instant;
import java.util.Optional;

/**
 * What the file may hold.
 *
 * @param oldest what is older is deleted; empty while the calendar cannot be trusted with that
 */
public record Retention(Optional<Instant> oldest, long mostBytes) {}
