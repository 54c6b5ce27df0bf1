/** Writes to tags: each at most once, and only while its device can be reached. */
@NullMarked
package io.fascia.signal.modbus.write;

import org.jspecify.annotations.NullMarked;
