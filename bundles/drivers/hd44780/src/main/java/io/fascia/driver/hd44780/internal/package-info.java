/** The settings and the driver of an HD44780 character LCD. */
@NullMarked
package io.fascia.driver.hd44780.internal;

import org.jspecify.annotations.NullMarked;
