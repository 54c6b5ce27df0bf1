/** One file with all that makes a panel, and the way back from it. */
@NullMarked
package io.fascia.backup;

import org.jspecify.annotations.NullMarked;
