/** Runs a panel's real components on the chip models, in stepped time and with no framework. */
@NullMarked
package io.fascia.scenario.engine;

import org.jspecify.annotations.NullMarked;
