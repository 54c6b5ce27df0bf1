/** Certificates and keys in PEM form. */
@Export
@Version("1.0.0")
@NullMarked
package io.fascia.kit.pem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
