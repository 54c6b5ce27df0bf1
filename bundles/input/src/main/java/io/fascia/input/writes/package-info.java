/** The one way to write a signal, and the pulses that must be ended. */
@NullMarked
package io.fascia.input.writes;

import org.jspecify.annotations.NullMarked;
