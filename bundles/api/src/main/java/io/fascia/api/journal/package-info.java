/** The record of the whole panel: starts, stops, changed settings, updates, covers and gaps. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.api.journal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
