/** Signs of life, for systemd and on a pin. */
@NullMarked
package io.fascia.watchdog;

import org.jspecify.annotations.NullMarked;
