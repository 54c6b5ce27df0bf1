package io.fascia.driver.hd44780.internal;

import io.fascia.api.bus.I2cLink;
import java.time.Duration;

/** One display's checked settings. */
record Hd44780Settings(I2cLink i2c, LcdLayout layout, boolean backlight, Duration refresh) {}
