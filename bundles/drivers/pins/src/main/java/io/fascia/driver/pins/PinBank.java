package io.fascia.driver.pins;

import io.fascia.api.bus.Pin;
import io.fascia.api.display.LampBank;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Lamps or relays on plain outputs. They are on or off: any brightness above 0 is on. */
@ProviderType
public interface PinBank extends LampBank {
    /** The pin of each channel. */
    List<Pin> pins();
}
