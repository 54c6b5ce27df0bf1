/** The functions with a memory, and the file that keeps totals and counts. */
@NullMarked
package io.fascia.signal.formulas.memory;

import org.jspecify.annotations.NullMarked;
