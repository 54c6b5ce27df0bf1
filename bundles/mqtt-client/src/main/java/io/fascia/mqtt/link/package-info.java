/** One connection to a broker. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.mqtt.link;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
