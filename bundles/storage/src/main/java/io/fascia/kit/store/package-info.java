/** Files in the data folder, which a power cut must leave whole. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
