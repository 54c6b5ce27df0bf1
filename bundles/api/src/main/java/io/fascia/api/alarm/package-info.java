/** Alarms, what operators do to them, and the journal of both. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.api.alarm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
