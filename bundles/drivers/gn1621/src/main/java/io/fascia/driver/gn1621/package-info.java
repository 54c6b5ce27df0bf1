/** The GN1621 segment LCD controller, and its relatives the HT1621 and TM1621. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.driver.gn1621;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
