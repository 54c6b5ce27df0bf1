/** The lending of lines, shared by the Linux bus and the simulator, each of which supplies a board. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.bus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
