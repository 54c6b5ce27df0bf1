/** Changes writable signals with three buttons. */
@NullMarked
package io.fascia.input.menu;

import org.jspecify.annotations.NullMarked;
