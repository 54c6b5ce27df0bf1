/** What a new source of signals builds on. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
