/** The life cycle of a configured component: settings, a thread, a status, retries, and what outlives a swap. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
