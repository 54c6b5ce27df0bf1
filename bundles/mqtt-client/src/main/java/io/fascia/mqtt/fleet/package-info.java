/** How an MQTT component and the fleet bundle meet. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.mqtt.fleet;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
