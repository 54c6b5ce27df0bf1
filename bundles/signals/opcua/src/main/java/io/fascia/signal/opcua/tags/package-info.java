/** The tag list, and the addresses of nodes. Nothing here needs the OPC UA library. */
@NullMarked
package io.fascia.signal.opcua.tags;

import org.jspecify.annotations.NullMarked;
