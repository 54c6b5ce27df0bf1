/** {@code fascia modbus}. */
@NullMarked
package io.fascia.signal.modbus.command;

import org.jspecify.annotations.NullMarked;
