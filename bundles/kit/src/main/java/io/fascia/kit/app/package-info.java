/** What applications have in common: following signals by name, and drawing on devices. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.app;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
