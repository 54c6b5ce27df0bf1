/** Records the history of signals. */
@NullMarked
package io.fascia.recorder;

import org.jspecify.annotations.NullMarked;
