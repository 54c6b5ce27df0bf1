/** The typed service of an HD44780 character LCD. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.driver.hd44780;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
