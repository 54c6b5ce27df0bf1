/** The work on the framework: checking that a jar would resolve and link, and replacing a bundle. */
@NullMarked
package io.fascia.updater.swap;

import org.jspecify.annotations.NullMarked;
