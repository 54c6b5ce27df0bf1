/** A seven-segment font, and the layout of text on a row of digits. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.segments;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
