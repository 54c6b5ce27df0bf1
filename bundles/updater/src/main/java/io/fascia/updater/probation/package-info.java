/** Judging an update: which components it touches, and whether they are as well as before. */
@NullMarked
package io.fascia.updater.probation;

import org.jspecify.annotations.NullMarked;
