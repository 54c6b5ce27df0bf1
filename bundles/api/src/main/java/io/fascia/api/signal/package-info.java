/** Process values, each with a quality. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.api.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
