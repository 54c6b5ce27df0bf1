/** The formula language of conditions, templates and formula lists. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
