/** The language of scenario files, and what each step does. */
@NullMarked
package io.fascia.scenario.steps;

import org.jspecify.annotations.NullMarked;
