/** The typed service of a chain of MAX7219 chips. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.driver.max7219;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
