/** Values, templates and pages on a text display. */
@NullMarked
package io.fascia.app.readout;

import org.jspecify.annotations.NullMarked;
