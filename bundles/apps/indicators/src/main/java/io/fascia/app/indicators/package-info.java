/** Status lamps and bars on a lamp bank. */
@NullMarked
package io.fascia.app.indicators;

import org.jspecify.annotations.NullMarked;
