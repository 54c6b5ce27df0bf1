/** The recording as users ask for it: the command {@code fascia trend}, and its route. */
@NullMarked
package io.fascia.recorder.trend;

import org.jspecify.annotations.NullMarked;
