/** The results of scenarios, for the terminal, for CI and for a signature. */
@NullMarked
package io.fascia.scenario.report;

import org.jspecify.annotations.NullMarked;
