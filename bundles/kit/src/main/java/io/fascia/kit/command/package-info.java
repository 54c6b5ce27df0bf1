/** What a bundle needs to bring commands of its own. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
