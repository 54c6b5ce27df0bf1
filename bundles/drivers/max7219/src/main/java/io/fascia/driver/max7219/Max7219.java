package io.fascia.driver.max7219;

import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.TextDisplay;
import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** A chain of MAX7219 chips. A chain of matrices is also a {@link PixelMatrix}. */
@ProviderType
public interface Max7219 extends TextDisplay {
    int BRIGHTEST = 16;

    int chips();

    /**
     * Overrides the setting until that is changed or the runtime stops. Returns once it is on the wire.
     *
     * @param level from 1 to {@value #BRIGHTEST}
     */
    void setBrightness(int level) throws IOException;
}
