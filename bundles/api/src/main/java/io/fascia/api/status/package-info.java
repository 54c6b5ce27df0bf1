/** How every component is doing, and why. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.api.status;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
