/** The tests that every source of signals should pass. */
@NullMarked
package io.fascia.testkit.source;

import org.jspecify.annotations.NullMarked;
