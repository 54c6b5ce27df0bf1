/** The settings and the driver of a lamp bank on plain outputs. */
@NullMarked
package io.fascia.driver.pins.internal;

import org.jspecify.annotations.NullMarked;
