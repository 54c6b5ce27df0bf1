/** The simulator's model of a lamp bank on plain outputs. It shares no code with the driver. */
@NullMarked
package io.fascia.driver.pins.model;

import org.jspecify.annotations.NullMarked;
