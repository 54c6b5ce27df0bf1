/** What an operator can see and do, written once for every way in. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.panel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
