/** The kit's own services, and its build step. */
@NullMarked
package io.fascia.kit.internal;

import org.jspecify.annotations.NullMarked;
