/** What signals were in the past. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.api.history;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
