/** What Pi4J's I2C and SPI have in common, whatever carries them. The bundle with Pi4J's context copies these classes. */
@NullMarked
package io.fascia.bus.pi4j.base;

import org.jspecify.annotations.NullMarked;
