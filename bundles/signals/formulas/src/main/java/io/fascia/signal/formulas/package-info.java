/** Formula lists: each row is a signal that is worked out from others. */
@NullMarked
package io.fascia.signal.formulas;

import org.jspecify.annotations.NullMarked;
