/** What all sources share: the keys of a signal, its scaling, and its publishing. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
