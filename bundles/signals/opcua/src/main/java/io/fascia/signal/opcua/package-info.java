/** Signals from OPC UA servers. */
@NullMarked
package io.fascia.signal.opcua;

import org.jspecify.annotations.NullMarked;
