/** Displays and buzzers, shared between applications through layers. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.api.display;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
