/** The life cycle that all chip drivers share. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.device;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
