/** The settings and the driver of a chain of MAX7219 chips. */
@NullMarked
package io.fascia.driver.max7219.internal;

import org.jspecify.annotations.NullMarked;
