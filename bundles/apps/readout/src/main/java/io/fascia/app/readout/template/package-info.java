/** Templates: reading them, filling them with values, and fitting the result into a row. */
@NullMarked
package io.fascia.app.readout.template;

import org.jspecify.annotations.NullMarked;
