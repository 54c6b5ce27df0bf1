package io.fascia.signal.modbus.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port of the operating system. */
final class SerialLine implements ByteStream {
    /** The port can only wait in tenths of a second. Shorter waits are made here. */
    private static final Duration PORTS_WAIT = Duration.ofMillis(100);

    private static final Duration SHORT_WAIT = Duration.ofMillis(2);
    private static final Duration LOCK_RETRY = Duration.ofMillis(20);
    private static final Duration LOCK_MARGIN = Duration.ofMillis(500);
    /** In time-outs: how long an old bundle's last request can take. */
    private static final int LOCK_PATIENCE = 3;

    /** The link that has each port. The system cannot tell, since they are all in one process. */
    private static final Map<String, String> OWNERS = new ConcurrentHashMap<>();

    /** What the library gives for a port that it has open already. */
    private static final int ENOENT = 2;

    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;

    private final Endpoint.Serial settings;
    private final Duration timeout;
    private final Path data;
    private final String owner;
    private final byte[] buffer = new byte[512];
    private @Nullable SerialPort open;

    SerialLine(Endpoint.Serial settings, Duration timeout, Path data, String owner) {
        this.owner = owner;
        this.settings = settings;
        this.timeout = timeout;
        this.data = data;
    }

    @Override
    public boolean isOpen() {
        return open != null;
    }

    @Override
    public void open() throws IOException {
        SerialPort port = configured();
        // After an update, the old bundle keeps the port until its last request has been answered.
        long deadline = System.nanoTime()
                + timeout.multipliedBy(LOCK_PATIENCE).plus(LOCK_MARGIN).toNanos();
        while (!port.openPort()) {
            int error = port.getLastErrorCode();
            if (!isInUse(error) || System.nanoTime() - deadline > 0) {
                throw new IOException(settings.port() + " " + meaningOf(error, port));
            }
            LockSupport.parkNanos(LOCK_RETRY.toNanos());
        }
        port.flushIOBuffers();
        OWNERS.put(port.getSystemPortPath(), owner);
        open = port;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (Objects.requireNonNull(open).writeBytes(bytes, bytes.length) != bytes.length) {
            throw lost();
        }
    }

    @Override
    public byte[] read(Duration patience) throws IOException {
        SerialPort port = Objects.requireNonNull(open);
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            long left = deadline - System.nanoTime();
            int waiting = port.bytesAvailable();
            int count = waiting > 0 || left >= PORTS_WAIT.toNanos() ? port.readBytes(buffer, buffer.length) : 0;
            if (waiting < 0 || count < 0) {
                throw lost();
            }
            if (count > 0 || left <= 0) {
                return Arrays.copyOf(buffer, count);
            }
            LockSupport.parkNanos(Math.min(left, SHORT_WAIT.toNanos()));
        }
    }

    @Override
    public void close() {
        if (open != null) {
            OWNERS.remove(open.getSystemPortPath(), owner);
            open.closePort();
            open = null;
        }
    }

    private IOException lost() {
        close();
        return new IOException(settings.port() + " has stopped working; check its adapter");
    }

    private SerialPort configured() throws IOException {
        // For a path that is not there, the library would try its last part under /dev.
        if (!Files.exists(settings.port())) {
            throw new IOException(settings.port() + " is not there; check serial, and that its adapter is plugged in");
        }
        SerialLibrary.load(data);
        SerialPort port;
        try {
            port = SerialPort.getCommPort(settings.port().toRealPath().toString());
        } catch (SerialPortInvalidPortException gone) {
            throw lost();
        }
        int parity =
                switch (settings.parity()) {
                    case EVEN -> SerialPort.EVEN_PARITY;
                    case ODD -> SerialPort.ODD_PARITY;
                    case NONE -> SerialPort.NO_PARITY;
                };
        int stopBits = settings.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS;
        port.setComPortParameters(settings.baud(), Byte.SIZE, stopBits, parity);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) PORTS_WAIT.toMillis(), 0);
        // Otherwise it turns off the RS-485 mode that the board's device tree has set.
        port.disableRs485ModeControl();
        return port;
    }

    private boolean isInUse(int error) {
        return error == EAGAIN || error == EBUSY || (error == ENOENT && Files.exists(settings.port()));
    }

    private String meaningOf(int error, SerialPort port) {
        if (isInUse(error)) {
            String other = OWNERS.get(port.getSystemPortPath());
            return other == null
                    ? "is in use; stop the other program"
                    : "is in use by " + other + "; put all devices of this line in one tag list, and remove " + owner;
        }
        return error == EACCES
                ? "may not be opened; add Fascia's user to the port's group, usually dialout"
                : "cannot be set up (error " + error
                        + "); check that it is a serial port, and takes this baud and parity";
    }
}
