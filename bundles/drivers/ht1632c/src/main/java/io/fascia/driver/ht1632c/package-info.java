/** The service of an LED matrix made of HT1632C chips. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.driver.ht1632c;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
