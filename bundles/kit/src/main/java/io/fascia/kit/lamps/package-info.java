/** What lamp drivers share: flashing, the eye's brightness curve, dimming and the lamp test. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.lamps;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
