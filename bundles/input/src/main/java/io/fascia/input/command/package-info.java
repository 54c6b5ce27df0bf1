/** The command {@code fascia set}. */
@NullMarked
package io.fascia.input.command;

import org.jspecify.annotations.NullMarked;
