package io.fascia.recorder.database;

import java.time.Instant;
import java.util.List;

/**
 * Version 1 of the file. A row of {@code chunks} holds one signal's samples of one minute, and rows are in the order of
 * time, so each commit only adds to the end of the file. A row of {@code summaries} stands for a block of half an hour.
 */
public final class Schema {
    public static final String FILE = "recordings.db";

    static final int VERSION = 1;
    static final int SIGNAL_BITS = 20;
    static final int MINUTES_IN_BLOCK = 30;
    static final long MINUTE_MILLIS = 60_000;

    /** Small pages, because each commit writes the pages above the new rows again. */
    static final List<String> BEFORE_CREATING = List.of("PRAGMA page_size = 1024", "PRAGMA auto_vacuum = INCREMENTAL");

    static final List<String> CREATE = List.of(
            "CREATE TABLE signals (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE)",
            "CREATE TABLE chunks (id INTEGER PRIMARY KEY, every INTEGER NOT NULL, scale INTEGER NOT NULL, samples TEXT NOT NULL)",
            "CREATE TABLE summaries (id INTEGER PRIMARY KEY, every INTEGER NOT NULL, scale INTEGER NOT NULL, samples TEXT NOT NULL)",
            """
            CREATE VIEW decoded AS SELECT name,
              strftime('%Y-%m-%dT%H:%M:%fZ', (chunks.id >> 20) * 60 + json_extract(item.value, '$[0]'), 'unixepoch') AS time,
              scale * 1.0 AS scale, json_extract(item.value, '$[1]') AS last,
              json_extract(item.value, '$[2]') AS low, json_extract(item.value, '$[3]') AS high,
              CASE json_extract(item.value, '$[4]') WHEN 1 THEN 'stale' WHEN 2 THEN 'bad' ELSE 'good' END AS quality,
              json_extract(item.value, '$[5]') AS text
            FROM chunks JOIN signals ON signals.id = (chunks.id & 1048575), json_each(chunks.samples) AS item""",
            """
            CREATE VIEW samples AS SELECT name, time,
              coalesce(text, CASE WHEN scale THEN last / scale ELSE last END) AS value,
              CASE WHEN scale THEN (last - coalesce(low, 0)) / scale ELSE coalesce(low, last) END AS min,
              CASE WHEN scale THEN (last + coalesce(high, 0)) / scale ELSE coalesce(high, last) END AS max,
              quality
            FROM decoded""",
            "PRAGMA user_version = " + VERSION);

    private Schema() {}

    /** A sample at a whole minute ends an interval of the minute before. */
    static long minuteOf(Instant time) {
        return Math.floorDiv(time.toEpochMilli() - 1, MINUTE_MILLIS);
    }

    /** The first minute of the block. */
    static long blockOf(long minute) {
        return minute - Math.floorMod(minute, MINUTES_IN_BLOCK);
    }

    static long rowId(long minute, long signal) {
        return (minute << SIGNAL_BITS) | signal;
    }

    static long minuteOfRow(long rowId) {
        return rowId >> SIGNAL_BITS;
    }
}
