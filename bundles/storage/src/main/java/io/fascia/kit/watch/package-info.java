/** Tells when a folder's files have changed and settled. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.watch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
