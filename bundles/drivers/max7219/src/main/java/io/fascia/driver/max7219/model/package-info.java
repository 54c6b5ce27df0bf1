/** The simulator's model of a chain of MAX7219 chips. It shares no code with the driver. */
@NullMarked
package io.fascia.driver.max7219.model;

import org.jspecify.annotations.NullMarked;
