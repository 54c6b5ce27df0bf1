package io.fascia.signal.modbus.link;

import io.fascia.kit.time.Time;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Where a link leads. */
public sealed interface Endpoint {
    /**
     * Does no I/O.
     *
     * @param data where native code may be unpacked
     */
    Transport link(Duration timeout, Path data);

    /** Why no device here can have that unit id, if none can. */
    Optional<String> objectionTo(int device);

    String describe();

    /** A Modbus TCP server or gateway. */
    record Tcp(String host, int port) implements Endpoint {
        private static final int LAST_UNIT = 255;

        @Override
        public Transport link(Duration timeout, Path data) {
            return new TcpTransport(this, timeout);
        }

        @Override
        public Optional<String> objectionTo(int device) {
            return device >= 0 && device <= LAST_UNIT
                    ? Optional.empty()
                    : Optional.of(device + " is not a unit id; use 0 to " + LAST_UNIT);
        }

        @Override
        public String describe() {
            return host + " port " + port;
        }
    }

    /** A serial line with eight data bits. */
    record Serial(Path port, int baud, Parity parity, int stopBits) implements Endpoint {
        private static final int LAST_UNIT = 247;

        @Override
        public Transport link(Duration timeout, Path data) {
            return new RtuTransport(new SerialLine(this, timeout, data), characterTime(), timeout, Time.SYSTEM);
        }

        @Override
        public Optional<String> objectionTo(int device) {
            return device >= 1 && device <= LAST_UNIT
                    ? Optional.empty()
                    : Optional.of(device + " is not a unit id that answers on a serial line; use 1 to " + LAST_UNIT);
        }

        @Override
        public String describe() {
            return port.toString();
        }

        private Duration characterTime() {
            int bits = 1 + Byte.SIZE + (parity == Parity.NONE ? 0 : 1) + stopBits;
            return Duration.ofSeconds(bits).dividedBy(baud);
        }
    }

    /** A serial line's parity. */
    enum Parity {
        EVEN,
        ODD,
        NONE
    }
}
