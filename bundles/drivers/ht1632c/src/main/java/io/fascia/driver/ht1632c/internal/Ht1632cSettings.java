package io.fascia.driver.ht1632c.internal;

import io.fascia.kit.matrix.Screen;
import java.time.Duration;

/**
 * One display's checked settings.
 *
 * @param scrollSpeed in pixels a second
 */
record Ht1632cSettings(
        Ht1632cHardware hardware, DisplayControls controls, int textRows, int scrollSpeed, Duration refresh) {
    Screen screen() {
        return hardware.layout().screen(textRows);
    }
}
