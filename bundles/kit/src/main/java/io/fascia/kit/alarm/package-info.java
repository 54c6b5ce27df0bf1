/** What the operator's ways in have in common: several monitors taken as one, and the reports on them. */
@Export
@Version("1.1.0")
@NullMarked
package io.fascia.kit.alarm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
