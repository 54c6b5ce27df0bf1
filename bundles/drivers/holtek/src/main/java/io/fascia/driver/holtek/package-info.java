/** The controller's side of the serial interface that the HT1632C and the GN1621 share. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.driver.holtek;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
