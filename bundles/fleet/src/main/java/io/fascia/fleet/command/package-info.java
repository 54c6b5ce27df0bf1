/** {@code fascia fleet}. */
@NullMarked
package io.fascia.fleet.command;

import org.jspecify.annotations.NullMarked;
