/** The layers through which applications share a device. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.layers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
