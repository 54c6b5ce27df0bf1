/** Fonts, and the drawing of a scene on any pixel matrix. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.matrix;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
