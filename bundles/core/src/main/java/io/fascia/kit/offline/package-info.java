/**
 * What it takes to run a panel with no framework. The bundles that implement these interfaces list their classes in
 * {@code META-INF/services}, and a running panel loads none of them.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.offline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
