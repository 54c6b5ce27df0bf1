package io.fascia.signal.modbus.link;

import io.fascia.kit.settings.Durations;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.time.Duration;

/** One device gave no usable answer. Others on its link may be well. */
public final class SilenceException extends IOException {
    private static final long serialVersionUID = 1L;

    public SilenceException(String message) {
        super(message);
    }

    static SilenceException after(Duration timeout, AddressRange block, String remedy) {
        return new SilenceException(
                "device " + block.device() + " did not answer within " + Durations.format(timeout) + "; " + remedy);
    }
}
