package io.fascia.driver.hd44780;

import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.TextDisplay;
import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** A character LCD on an I2C backpack. Its picture is a {@link CharacterPicture}. */
@ProviderType
public interface Hd44780 extends TextDisplay {
    int columns();

    /** Overrides the setting until that is changed or the runtime stops. Returns once it is on the wire. */
    void setBacklight(boolean lit) throws IOException;
}
