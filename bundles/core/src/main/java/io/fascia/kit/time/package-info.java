/** Time and timers, behind interfaces so that tests can step them. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
