/** The command {@code fascia opcua}. */
@NullMarked
package io.fascia.signal.opcua.command;

import org.jspecify.annotations.NullMarked;
