/** The panels that share a broker: listing them, and updating them with signed jars. */
@NullMarked
package io.fascia.fleet;

import org.jspecify.annotations.NullMarked;
