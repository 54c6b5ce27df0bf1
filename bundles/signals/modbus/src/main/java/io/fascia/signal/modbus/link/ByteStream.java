package io.fascia.signal.modbus.link;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The bytes of a serial line or of a connection. A failure closes it. */
interface ByteStream {
    boolean isOpen();

    void open() throws IOException;

    void write(byte[] bytes) throws IOException;

    /** Gives what has come, as soon as there is any; or nothing, once the time is up. */
    byte[] read(Duration patience) throws IOException;

    void close();

    /** Drops what has been written and is still on its way, so that it cannot arrive later. */
    default void dropUnsent() {}

    /** Says that nothing comes any more. A connection is then made anew, while a port stays open. */
    default void mayBeHalfOpen() {}

    /** Lets time pass while it is closed. It may return early. */
    default void waitClosed(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }
}
