/** The DM632C, a constant-current LED driver with 16 channels of 16-bit PWM. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.driver.dm632c;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
