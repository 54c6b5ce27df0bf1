/** Reads the chips' models as a person at the panel would. */
@NullMarked
package io.fascia.scenario.judge;

import org.jspecify.annotations.NullMarked;
