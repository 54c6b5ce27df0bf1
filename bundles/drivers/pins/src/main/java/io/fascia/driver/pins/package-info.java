/** The typed service of a lamp bank on plain outputs. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.driver.pins;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
