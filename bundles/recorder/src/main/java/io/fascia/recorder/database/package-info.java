/** The SQLite file that holds the recording. */
@NullMarked
package io.fascia.recorder.database;

import org.jspecify.annotations.NullMarked;
