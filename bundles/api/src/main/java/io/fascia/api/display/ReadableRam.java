package io.fascia.api.display;

import io.fascia.api.Device;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A device whose chips can say what their display RAM holds. */
@ConsumerType
public interface ReadableRam extends Device {
    /** How many of the low bits of a cell are used. */
    int bitsPerCell();

    /**
     * For each chip, its cells from address 0 on.
     *
     * @throws IOException also if the line for reading is not wired
     */
    List<byte[]> readRam() throws IOException;
}
