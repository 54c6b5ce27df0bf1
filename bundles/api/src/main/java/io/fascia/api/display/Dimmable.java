package io.fascia.api.display;

import io.fascia.api.Device;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A device whose brightness can be set while it runs. */
@ConsumerType
public interface Dimmable extends Device {
    /** The highest level, as in the device's {@code brightness} setting. The lowest is 1. */
    int brightest();

    /** Overrides the setting until that is changed or the runtime stops. */
    void setBrightness(int level) throws IOException;
}
