/** The other panels on a broker: how they are doing, and updates for them. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.api.fleet;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
