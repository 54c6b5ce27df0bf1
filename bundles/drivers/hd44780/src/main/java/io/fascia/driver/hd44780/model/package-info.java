/** The simulator's model of an HD44780 character LCD. It shares no code with the driver. */
@NullMarked
package io.fascia.driver.hd44780.model;

import org.jspecify.annotations.NullMarked;
