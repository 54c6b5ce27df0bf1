/** What a bundle needs to bring routes of its own to the web API. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.route;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
