package io.fascia.signal.modbus.link;

import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Where a link leads. */
public sealed interface Endpoint {
    /**
     * Does no I/O.
     *
     * @param data where native code may be unpacked
     * @param owner the name of the link's file, for messages
     */
    Transport transport(LinkTiming timing, Path data, String owner);

    /** Why no device here can have that unit id, if none can. */
    Optional<String> objectionTo(int device);

    String describe();

    /** A Modbus TCP server or gateway. */
    record Tcp(String host, int port, Framing framing) implements Endpoint {
        private static final int LAST_UNIT = 255;

        @Override
        public Transport transport(LinkTiming timing, Path data, String owner) {
            var stream = new SocketStream(this, timing.timeout());
            return framing == Framing.TCP
                    ? new TcpTransport(describe(), stream, timing, Time.SYSTEM)
                    : new RtuTransport(stream, Duration.ZERO, timing, Time.SYSTEM);
        }

        @Override
        public Optional<String> objectionTo(int device) {
            if (framing == Framing.RTU) {
                return Serial.objectionOnALine(device);
            }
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
        public Transport transport(LinkTiming timing, Path data, String owner) {
            return new RtuTransport(
                    new SerialLine(this, timing.timeout(), data, owner), characterTime(), timing, Time.SYSTEM);
        }

        @Override
        public Optional<String> objectionTo(int device) {
            return objectionOnALine(device);
        }

        private static Optional<String> objectionOnALine(int device) {
            return device >= 1 && device <= LAST_UNIT
                    ? Optional.empty()
                    : Optional.of(device + " is not a unit id that answers on a serial line; use 1 to " + LAST_UNIT);
        }

        @Override
        public String describe() {
            return port.toString();
        }

        /** The same for all names of one port, if it is plugged in. */
        public String realPort() {
            try {
                return port.toRealPath().toString();
            } catch (IOException absent) {
                return port.normalize().toString();
            }
        }

        private Duration characterTime() {
            int bits = 1 + Byte.SIZE + (parity == Parity.NONE ? 0 : 1) + stopBits;
            return Duration.ofSeconds(bits).dividedBy(baud);
        }
    }

    /** How requests are framed on a TCP connection. */
    enum Framing {
        TCP,
        RTU
    }

    /** A serial line's parity. */
    enum Parity {
        EVEN,
        ODD,
        NONE
    }
}
