/** Stores the panel's journal, and records what no component would: starts, stops, clock steps and covers. */
@NullMarked
package io.fascia.journal;

import org.jspecify.annotations.NullMarked;
