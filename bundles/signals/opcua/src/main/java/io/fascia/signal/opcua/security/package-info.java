/** The certificates of the panel and of its servers. */
@NullMarked
package io.fascia.signal.opcua.security;

import org.jspecify.annotations.NullMarked;
