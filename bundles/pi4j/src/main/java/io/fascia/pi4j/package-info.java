/** Pi4J's context for other bundles, over the bus. */
@NullMarked
package io.fascia.pi4j;

import org.jspecify.annotations.NullMarked;
