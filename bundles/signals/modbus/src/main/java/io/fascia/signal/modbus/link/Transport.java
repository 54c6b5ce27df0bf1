package io.fascia.signal.modbus.link;

import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** A way to devices. It opens when it is first used, and again after a failure. For one thread. */
public interface Transport {
    /**
     * Gives exactly {@link AddressRange#bytes()} of data.
     *
     * @throws RefusalException if the device answers with an exception
     * @throws SilenceException if this device gives no usable answer
     * @throws IOException of any other kind if no device can be reached
     */
    byte[] read(AddressRange block) throws IOException;

    /**
     * Sends a write once, and returns when its own answer has confirmed it.
     *
     * @param maySend is asked just before the first byte goes out
     * @throws NotSentException if nothing has reached the device
     * @throws RefusalException if the device answers with an exception
     * @throws IOException of any other kind if the outcome is not known
     */
    void write(Request request, BooleanSupplier maySend) throws IOException;

    void close();
}
