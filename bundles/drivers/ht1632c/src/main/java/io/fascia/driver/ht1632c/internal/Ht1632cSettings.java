package io.fascia.driver.ht1632c.internal;

import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Screen;
import java.time.Duration;

/** One display's checked settings. */
record Ht1632cSettings(Ht1632cHardware hardware, DisplayControls controls, MatrixText text, Duration refresh) {
    Screen screen() {
        return hardware.layout().screen(text);
    }
}
