/** Logs of events that outlast a power cut, a full disk and a damaged file. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.records;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
