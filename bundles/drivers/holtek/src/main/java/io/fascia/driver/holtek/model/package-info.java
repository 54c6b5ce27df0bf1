/** The chip's side of the Holtek serial interface, for chip models. It shares no code with the drivers' side. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.driver.holtek.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
