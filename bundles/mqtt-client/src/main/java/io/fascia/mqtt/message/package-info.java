/** A panel's topics, and what travels on them. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.mqtt.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
