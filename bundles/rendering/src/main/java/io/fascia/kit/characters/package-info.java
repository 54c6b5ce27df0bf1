/** The layout of text on a display with one character in each place, such as a character LCD. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.characters;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
