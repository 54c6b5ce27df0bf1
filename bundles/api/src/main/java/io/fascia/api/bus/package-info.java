/** GPIO, SPI and I2C as drivers see them, real or simulated. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.api.bus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
