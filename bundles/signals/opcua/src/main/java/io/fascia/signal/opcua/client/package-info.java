/** The conversation with a server. Only this package uses Milo, and nothing loads it before a link starts. */
@NullMarked
package io.fascia.signal.opcua.client;

import org.jspecify.annotations.NullMarked;
