/** A writable signal that the panel itself keeps. */
@NullMarked
package io.fascia.input.setpoint;

import org.jspecify.annotations.NullMarked;
