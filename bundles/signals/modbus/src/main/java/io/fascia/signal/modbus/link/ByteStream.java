package io.fascia.signal.modbus.link;

import java.io.IOException;
import java.time.Duration;

/** The bytes of a serial line. It opens when it is first used, and again after a failure. */
interface ByteStream {
    void write(byte[] bytes) throws IOException;

    /** Gives what has come, as soon as there is any; or nothing, once the time is up. */
    byte[] read(Duration patience) throws IOException;

    void close();
}
