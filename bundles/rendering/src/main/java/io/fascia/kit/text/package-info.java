/** What text has in common on every display: scrolling, flashing, bars and stand-ins for characters. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
