/** What is kept in memory for a bundle that is away, so that its update loses nothing. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.backlog;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
