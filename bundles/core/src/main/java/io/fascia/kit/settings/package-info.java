/** Settings, declared once as typed keys. Validation, Metatype and the reference page all come from that declaration. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
