/** What gamma drivers and their commands share: profiles as files, and the state that a driver keeps up. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.gamma;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
