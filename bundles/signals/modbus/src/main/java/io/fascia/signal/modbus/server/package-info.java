/** The Modbus TCP server: a PLC writes signals to it, and reads the results of formulas from it. */
@NullMarked
package io.fascia.signal.modbus.server;

import org.jspecify.annotations.NullMarked;
